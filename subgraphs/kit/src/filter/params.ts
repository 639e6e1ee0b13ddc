import {
  type CustomFilter,
  InvalidValue,
  isObject,
  type Model,
  objectTypesOf,
  type ParamFilter,
  paramFilters,
  parseBoolean,
  type PathFilter,
  quoted,
  type Where,
} from '@plinth/schema';
import { z } from 'zod';
import { findRows } from '../read/rows.ts';
import type { Context } from '../runtime/context.ts';
import { invalid } from '../runtime/errors.ts';
import { setting } from '../runtime/settings.ts';
import { suggestion } from './suggest.ts';
import { allOf, ALWAYS, anyOf, type Filter, NEVER, not } from './tree.ts';
import { comparePath, naming, parseWhere, type ResolvedPath, resolvePath } from './where.ts';

const strictFilters = setting(
  'STRICT_FILTERS',
  z.stringbool().default(true),
  'Whether an unknown filter is refused. If false it is ignored, as NetBox does.',
);

/** REST-style filters: a name with an optional lookup, and one value or several. */
export type Params = Readonly<Record<string, unknown>>;

/**
 * Filters that no declaration can list, such as those of custom fields. Gives the condition for a
 * name (with its lookup) that it knows.
 */
export type DynamicFilter = (
  context: Context,
  model: Model,
  name: string,
  values: readonly unknown[],
) => Promise<Where | Filter | undefined>;

/** Each suffix, with its lookup and whether it negates. */
export const PARAM_SUFFIXES: ReadonlyMap<string, readonly [lookup: string, negated: boolean]> =
  new Map([
    ['n', ['exact', true]],
    ['any', ['exact', false]],
    ['ie', ['iexact', false]],
    ['nie', ['iexact', true]],
    ['ic', ['icontains', false]],
    ['nic', ['icontains', true]],
    ['isw', ['istartswith', false]],
    ['nisw', ['istartswith', true]],
    ['iew', ['iendswith', false]],
    ['niew', ['iendswith', true]],
    ['regex', ['regex', false]],
    ['iregex', ['iregex', false]],
    ['empty', ['empty', false]],
    ['lt', ['lt', false]],
    ['lte', ['lte', false]],
    ['gt', ['gt', false]],
    ['gte', ['gte', false]],
  ]);

const TEXT_SUFFIXES = [
  'n',
  'ie',
  'nie',
  'ic',
  'nic',
  'isw',
  'nisw',
  'iew',
  'niew',
  'regex',
  'iregex',
  'empty',
];
const ORDER_SUFFIXES = ['n', 'lt', 'lte', 'gt', 'gte', 'empty'];

/** The suffixes that a filter takes. */
export function suffixesOf(model: Model, filter: ParamFilter): readonly string[] {
  if (filter.style === 'custom' || filter.lookup) return ['n'];
  const { operand, lookup } = resolvePath(model, filter.paths[0]!);
  const { family, choices } = operand.kind;
  if (lookup) return ['n'];
  if (family === 'boolean') return ['n', 'empty'];
  const ordered = family === 'number' || family === 'date' || family === 'datetime';
  const suffixes = [
    ...(ordered ? ORDER_SUFFIXES : []),
    ...(!ordered || choices ? TEXT_SUFFIXES : []),
    ...(filter.all ? ['any'] : []),
  ];
  return [...new Set(suffixes)];
}

/** An object type is named by its key, or by its ID. */
function pathFor(model: Model, path: string, values: readonly unknown[]): ResolvedPath {
  const resolved = resolvePath(model, path);
  const byId =
    objectTypesOf(resolved.operand.kind) && values.every((value) => /^\d+$/.test(String(value)));
  return byId ? resolvePath(model, `${path}__id`) : resolved;
}

function byPath(
  model: Model,
  filter: PathFilter,
  suffixLookup: string,
  values: readonly unknown[],
): Filter {
  const paths = filter.paths.map((path) => pathFor(model, path, values));
  const plain = filter.ignoreCase && suffixLookup === 'exact' && !values.includes('null');
  const lookup = filter.lookup ?? paths[0]?.lookup ?? (plain ? 'iexact' : suffixLookup);
  const any = (how: string, term: unknown): Filter =>
    anyOf(paths.map((path) => comparePath(path, how, term)));
  const absent = (): Filter => not(any('empty', false));
  if (lookup === 'empty')
    return anyOf(values.map((value) => (parseBoolean(value) ? absent() : not(absent()))));
  if (lookup !== 'exact') return anyOf(values.map((value) => any(lookup, value)));
  const given = values.filter((value) => value !== 'null' && value !== null);
  const matches = filter.all ? allOf(given.map((value) => any('exact', value))) : any('in', given);
  if (given.length === values.length) return matches;
  return given.length === 0 ? absent() : anyOf([matches, absent()]);
}

function byMeaning(
  context: Context,
  model: Model,
  filter: CustomFilter,
  values: readonly unknown[],
): Filter {
  const { kind } = filter;
  const terms = values.map((value) => (kind.parseTerm ? kind.parseTerm(value) : kind.parse(value)));
  if (filter.together) return parseWhere(model, filter.where(terms, context.caller));
  const meanings = terms.map((term) => parseWhere(model, filter.where(term, context.caller)));
  return filter.everyValueCounts && meanings.includes(NEVER) ? NEVER : anyOf(meanings);
}

/** The condition of a declared filter; nothing for a name that the type does not have. */
export function declaredParam(
  context: Context,
  model: Model,
  name: string,
  values: readonly unknown[],
): Filter | undefined {
  const filters = paramFilters(model);
  const cut = filters.has(name) ? -1 : name.lastIndexOf('__');
  const [base, suffix] = cut < 0 ? [name, undefined] : [name.slice(0, cut), name.slice(cut + 2)];
  const filter = filters.get(base);
  if (!filter || (suffix !== undefined && !suffixesOf(model, filter).includes(suffix)))
    return undefined;
  if (values.length === 0) return ALWAYS;
  const [lookup, negated] = PARAM_SUFFIXES.get(suffix ?? '') ?? ['exact', false];
  return naming(name, () => {
    const odd = values.find((value) => typeof value === 'object' && value !== null);
    if (odd) throw new InvalidValue(`Expected a plain value, got ${quoted(odd)}.`);
    if (filter.style === 'custom') {
      const meaning = byMeaning(context, model, filter, values);
      return negated ? not(meaning) : meaning;
    }
    const matches = byPath(model, suffix ? { ...filter, all: false } : filter, lookup, values);
    return negated ? not(matches) : matches;
  });
}

function unknownFilter(model: Model, name: string): Error {
  const filters = paramFilters(model);
  const base = name.replace(/__[^_]*$/, '');
  const filter = filters.get(base);
  const near = filter
    ? suffixesOf(model, filter).map((suffix) => `${base}__${suffix}`)
    : filters.keys();
  return invalid(
    name,
    `There is no filter ${quoted(name)} for ${model.plural}.${suggestion(name, near)}`,
  );
}

async function requireTargets(
  context: Context,
  model: Model,
  name: string,
  values: readonly unknown[],
): Promise<void> {
  const filter = paramFilters(model).get(name);
  if (filter?.style !== 'path' || !filter.mustExist) return;
  const { links, operand } = resolvePath(model, filter.paths[0]!);
  const { target } = links.at(-1)!;
  const column = operand.column!;
  const wanted = values.filter((value) => value !== 'null' && value !== null).map(String);
  const found = await findRows(context, target, {
    where: { [`${column}__in`]: wanted },
    select: [column],
  });
  const missing = wanted.find((value) => !found.some((row) => String(row[column]) === value));
  if (missing !== undefined) throw invalid(name, `No ${target.name} matches ${quoted(missing)}.`);
}

async function parseParam(
  context: Context,
  model: Model,
  name: string,
  given: unknown,
): Promise<Filter> {
  // A form sends its empty inputs too.
  const values = [given].flat().filter((value) => value !== '');
  const declared = declaredParam(context, model, name, values);
  if (declared) return requireTargets(context, model, name, values).then(() => declared);
  for (const dynamic of context.runtime.subgraphs.flatMap(({ filters = [] }) => filters)) {
    const found = await dynamic(context, model, name, values);
    if (found) return isFilter(found) ? found : parseWhere(model, found);
  }
  if (context.runtime.settings.get(strictFilters)) throw unknownFilter(model, name);
  return ALWAYS;
}

function isFilter(condition: Where | Filter): condition is Filter {
  return 'op' in condition;
}

/** Parses REST-style filters. Different names are ANDed, and the values of one name ORed. */
export async function parseParams(
  context: Context,
  model: Model,
  params: unknown,
): Promise<Filter> {
  if (params === undefined || params === null) return ALWAYS;
  if (!isObject(params))
    throw invalid('params', `Expected an object such as {site: "ams1"}, got ${quoted(params)}.`);
  return allOf(
    await Promise.all(
      Object.entries(params).map(([name, given]) => parseParam(context, model, name, given)),
    ),
  );
}
