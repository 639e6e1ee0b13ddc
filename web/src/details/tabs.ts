import { useData } from '../api/client.ts';
import { can, findType } from '../catalog/catalog.ts';
import type { Params, Row, TypeDetails, WayBack } from '../catalog/types.ts';
import type { Tab } from '../extension/feature.ts';
import { slotsFor } from '../extension/registry.tsx';

export interface DetailTab {
  readonly name: string;
  readonly label: string;
  readonly count?: number;
  /** What renders it: a feature, or else the list of a way back. */
  readonly feature?: Tab;
  readonly way?: WayBack;
}

export function filledIn(template: Readonly<Record<string, string>>, id: string): Params {
  return Object.fromEntries(
    Object.entries(template).map(([name, value]) => [name, value === '$id' ? id : value]),
  );
}

/** A place lists what is scoped to it or to anything in it, and can add only the former. */
export function listedWays({ ways_back }: TypeDetails): WayBack[] {
  const ways = ways_back.filter(
    ({ many, target }) => many && can('view', target) && findType(target)?.console_path,
  );
  const isScoped = (way: WayBack): boolean => Object.keys(way.params).length > 1;
  return ways.flatMap((way) => {
    const twin = ways.find(
      (other) =>
        other.target === way.target &&
        (isScoped(way) ? !isScoped(other) && !other.preset : !way.preset && isScoped(other)),
    );
    if (!twin) return [way];
    return isScoped(way)
      ? []
      : [
          {
            ...way,
            label: findType(way.target)!.plural.replace(/^./, (first) => first.toUpperCase()),
            preset: twin.preset,
          },
        ];
  });
}

/** NetBox's name for the tab where it can be told, so that old bookmarks work. */
function tabName(way: WayBack, ways: readonly WayBack[]): string {
  const alone = ways.every((other) => other === way || other.target !== way.target);
  return alone
    ? findType(way.target)!.console_path!.split('/').at(-2)!
    : way.name.replaceAll('_', '-');
}

export function useTabs(type: TypeDetails, id: string, object: Row | undefined): DetailTab[] {
  const special = slotsFor((feature) => feature.tabs, type);
  const ways = listedWays(type);
  const replacementOf = (way: WayBack): Tab | undefined =>
    special.find(({ replaces }) => replaces === way.target);
  const tallied = ways.filter((way) => replacementOf(way)?.counted !== false);
  const { data: counts } = useData<Record<string, number>>(
    tallied.length > 0 &&
      `query (${tallied.map(({ name }) => `$${name}: JSON`).join(', ')}) {
        ${tallied.map(({ name, target }) => `${name}: ${findType(target)!.graphql_field}_count(params: $${name})`).join(' ')} }`,
    Object.fromEntries(tallied.map(({ name, params }) => [name, filledIn(params, id)])),
  );
  const asks = special.flatMap((tab) => tab.asks ?? []).join(' ');
  const { data: asked } = useData<{ more: Row }>(
    asks && `query ($id: ID!) { more: ${type.graphql_field}(id: $id) { id ${asks} } }`,
    { id },
  );
  const generic = ways
    .filter((way) => !replacementOf(way))
    .map((way) => ({ name: tabName(way, ways), label: way.label, way, count: counts?.[way.name] }));
  const added = special
    .filter(({ when }) => !when || (object && when({ ...asked?.more, ...object })))
    .map((feature) => {
      const way = ways.find(({ target }) => target === feature.replaces);
      return {
        name: feature.name,
        label: feature.label,
        feature,
        way,
        count: way && counts?.[way.name],
      };
    });
  const early = added.filter(({ feature }) => (feature.order ?? 100) < 100);
  const names = new Set(added.map(({ name }) => name));
  return [
    ...early,
    ...generic.map((tab) => (names.has(tab.name) ? { ...tab, name: `all-${tab.name}` } : tab)),
    ...added.slice(early.length),
  ];
}
