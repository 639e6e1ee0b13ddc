import { resolvePath, suffixesOf } from '@plinth/kit';
import {
  capitalised,
  genericColumns,
  type Model,
  type ParamFilter,
  paramFilters,
  type Relation,
  wordsOf,
} from '@plinth/schema';
import { headingOfWay, respelt } from './headings.ts';
import type { FilterDescription, WayBackDescription } from './types.ts';

function wayBack(relation: Relation, ways: readonly Relation[]): WayBackDescription {
  const { name, source, target, many, reverses = '' } = relation;
  const field = target.fields.get(reverses)!;
  const alone = ways.every((other) => other === relation || other.target !== target);
  const label = alone && many ? capitalised(target.plural) : headingOfWay(source, name, target);
  const way = { name, label, target: target.key, many };
  if (field.role === 'generic') {
    const [type, id] = genericColumns(reverses, field);
    const params = { [type]: source.key, [id]: '$id' };
    return { ...way, params, preset: field.readOnly ? undefined : params };
  }
  const settable = field.role !== 'path' && !field.readOnly;
  const params = { [`${reverses}_id`]: '$id' };
  return { ...way, params, preset: settable ? { [reverses]: '$id' } : undefined };
}

export function waysBack(model: Model): WayBackDescription[] {
  const ways = [...model.relations.values()].filter(
    ({ origin, target, reverses = '' }) =>
      origin === 'reverse' && !target.fields.get(reverses)?.hidden,
  );
  return ways.map((relation) => wayBack(relation, ways));
}

function describeFilter(model: Model, name: string, filter: ParamFilter): FilterDescription {
  const lookups = suffixesOf(model, filter);
  const path = filter.style === 'path' ? resolvePath(model, filter.paths[0]!) : undefined;
  const target = path?.endsOnLink ? path.links.at(-1)?.target : undefined;
  const base = target ? name.replace(/_id$/, '') : name;
  const label = model.fields.get(base)?.label ?? respelt(capitalised(wordsOf(base)));
  if (target) return { name, label, lookups, kind: 'object', target: target.key };
  const outer = filter.style === 'custom' ? filter.kind : path!.operand.kind;
  const kind = outer.item ?? outer;
  const asksYesOrNo = ['isnull', 'empty'].includes(path?.lookup ?? '');
  const choices = kind.choices?.options;
  return { name, label, lookups, kind: asksYesOrNo ? 'boolean' : kind.name, choices };
}

export function declaredFilters(model: Model): FilterDescription[] {
  return [...paramFilters(model)].map(([name, filter]) => describeFilter(model, name, filter));
}
