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

/** The related lists that people look for first. */
const LEADING = [
  'dcim.site',
  'dcim.device',
  'dcim.rack',
  'ipam.prefix',
  'ipam.ipaddress',
  'ipam.vlan',
  'circuits.circuit',
  'virtualization.virtualmachine',
  'dcim.interfacetemplate',
];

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

/** Also by NetBox's shorter names: a device type's `interfaces`, a rack's `reservations`. */
export function tabNamed(tabs: readonly DetailTab[], asked: string): DetailTab | undefined {
  const stem = asked.replace(/s$/, '');
  const tests = [
    (name: string) => name === asked,
    (name: string) => name.startsWith(`${stem}-`),
    (name: string) => name.endsWith(`-${asked}`) || asked.endsWith(`-${name}`),
  ];
  return tests.flatMap((test) => tabs.filter(({ name }) => test(name)))[0];
}

function useCounts(
  lists: readonly { name: string; type: string; params: Params }[],
): Record<string, number> | undefined {
  const variables = lists.map((_, place) => `$p${place}: JSON`);
  const fields = lists.map(
    ({ type }, place) => `p${place}: ${findType(type)!.graphql_field}_count(params: $p${place})`,
  );
  const { data } = useData<Record<string, number>>(
    lists.length > 0 && `query (${variables.join(', ')}) { ${fields.join(' ')} }`,
    Object.fromEntries(lists.map(({ params }, place) => [`p${place}`, params])),
  );
  return data && Object.fromEntries(lists.map(({ name }, place) => [name, data[`p${place}`]!]));
}

export function useTabs(type: TypeDetails, id: string, object: Row | undefined): DetailTab[] {
  const special = slotsFor((feature) => feature.tabs, type);
  const ways = listedWays(type);
  const replacementOf = (way: WayBack): Tab | undefined =>
    special.find(({ replaces }) => replaces === way.target);
  const tallied = ways.filter((way) => {
    const tab = replacementOf(way);
    return tab?.counted !== false && !tab?.tally;
  });
  const counts = useCounts(
    tallied.map(({ name, target, params }) => ({
      name,
      type: target,
      params: filledIn(params, id),
    })),
  );
  const ownCounts = useCounts(
    special.flatMap(({ name, tally }) => (tally && object ? [{ name, ...tally(object) }] : [])),
  );
  const rank = ({ target }: WayBack): number =>
    LEADING.includes(target) ? LEADING.indexOf(target) : LEADING.length;
  const asks = special.flatMap((tab) => tab.asks ?? []).join(' ');
  const { data: asked } = useData<{ more: Row }>(
    asks && `query ($id: ID!) { more: ${type.graphql_field}(id: $id) { id ${asks} } }`,
    { id },
  );
  const generic = ways
    .filter((way) => !replacementOf(way))
    .sort((a, b) => rank(a) - rank(b))
    .map((way) => ({ name: tabName(way, ways), label: way.label, way, count: counts?.[way.name] }));
  const added = special
    .filter(({ when }) => !when || (object && when({ ...asked?.more, ...object })))
    .map((feature) => {
      const way = feature.tally
        ? undefined
        : ways.find(({ target }) => target === feature.replaces);
      return {
        name: feature.name,
        label: feature.label,
        feature,
        way,
        count: way ? counts?.[way.name] : ownCounts?.[feature.name],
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
