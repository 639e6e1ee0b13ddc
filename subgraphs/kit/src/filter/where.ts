import {
  findRelation,
  idKind,
  InvalidValue,
  isObject,
  type Model,
  parseBoolean,
  parseInteger,
  parseString,
  quoted,
  type Relation,
  type Where,
} from '@plinth/schema';
import type { SQL } from 'drizzle-orm';
import { invalid } from '../runtime/errors.ts';
import { compare, isLookup } from './lookups.ts';
import { operandOf, transformed } from './operands.ts';
import { suggestion } from './suggest.ts';
import { allOf, anyOf, type Filter, not, type Operand, related } from './tree.ts';

export interface WhereOptions {
  /** Lets the condition name hidden columns. Never for one that a user wrote. */
  readonly hidden?: boolean;
  /** A value that is not among a field's choices matches nothing, and is no error. */
  readonly anyChoice?: boolean;
}

/** A path taken apart: the links that it follows, what it compares at their end, and how. */
export interface ResolvedPath {
  readonly links: readonly Relation[];
  readonly operand: Operand;
  readonly lookup?: string;
  /** The path named a link and no field of its target, so the operand is that target's ID. */
  readonly endsOnLink: boolean;
}

const MAX_STEPS = 12;
const MAX_NESTING = 32;

function unknownField(model: Model, name: string): InvalidValue {
  const names = [...model.fields].filter(([, field]) => !field.hidden).map(([known]) => known);
  return new InvalidValue(
    `The type ${model.key} has no field ${quoted(name)}.${suggestion(name, [...names, ...model.relations.keys()])}`,
  );
}

function atOperand(
  start: Operand,
  steps: readonly string[],
): Pick<ResolvedPath, 'operand' | 'lookup'> {
  let operand = start;
  for (const [index, step] of steps.entries()) {
    if (index === steps.length - 1 && isLookup(operand.kind, step))
      return { operand, lookup: step };
    const next = transformed(operand, step);
    if (!next) throw new InvalidValue(`${quoted(step)} is not a lookup of this field.`);
    operand = next;
  }
  return { operand };
}

function follow(
  model: Model,
  [first = '', ...rest]: readonly string[],
  options: WhereOptions,
): ResolvedPath {
  const name = first === 'pk' ? 'id' : first;
  if (model.fields.get(name)?.hidden && !options.hidden) throw unknownField(model, name);
  const operand = operandOf(model, name);
  const relation = findRelation(model, name);
  const stops =
    rest.length === 0 || (rest.length === 1 && isLookup(operand?.kind ?? idKind, rest[0]!));
  if (operand && (!relation || stops || rest[0] === 'len')) {
    return { links: [], endsOnLink: false, ...atOperand(operand, rest) };
  }
  if (relation) {
    const beyond = follow(relation.target, stops ? ['id', ...rest] : rest, options);
    return {
      ...beyond,
      links: [relation, ...beyond.links],
      endsOnLink: stops || beyond.endsOnLink,
    };
  }
  const link = name.replace(/_id$/, '');
  if (link !== name && findRelation(model, link))
    return follow(model, [link, 'id', ...rest], options);
  throw unknownField(model, name);
}

/** Reads `device__site__slug__in`. Throws `InvalidValue`. */
export function resolvePath(model: Model, path: string, options: WhereOptions = {}): ResolvedPath {
  const steps = path.split('__');
  if (steps.length > MAX_STEPS)
    throw new InvalidValue(`A path may have at most ${MAX_STEPS} steps.`);
  return follow(model, steps, options);
}

/** A condition at the far end of some links. Those that share a first link share its object. */
interface Distant {
  readonly links: readonly Relation[];
  readonly filter: Filter;
}

function gather(conditions: readonly Distant[]): Filter {
  const here = conditions.filter(({ links }) => links.length === 0).map(({ filter }) => filter);
  const firstLinks = new Set(conditions.flatMap(({ links }) => links.slice(0, 1)));
  const beyond = [...firstLinks].map((link) => {
    const behind = conditions.filter(({ links }) => links[0] === link);
    return related(
      link,
      gather(behind.map(({ links, filter }) => ({ links: links.slice(1), filter }))),
    );
  });
  return allOf([...here, ...beyond]);
}

function distant(
  { links, operand, endsOnLink }: ResolvedPath,
  lookup: string,
  term: unknown,
): Distant {
  const isAbsence =
    lookup === 'isnull' || lookup === 'empty' || (lookup === 'exact' && term === null);
  if (!isAbsence || links.length === 0) return { links, filter: compare(operand, lookup, term) };
  // A value is also absent where the link to its object is.
  const filter = endsOnLink
    ? allOf([])
    : compare(operand, lookup === 'exact' ? 'isnull' : lookup, false);
  const present = { links, filter };
  return term === null || parseBoolean(term)
    ? { links: [], filter: not(gather([present])) }
    : present;
}

/** Compares what a resolved path leads to. Throws `InvalidValue`. */
export function comparePath(path: ResolvedPath, lookup: string, term: unknown): Filter {
  return gather([distant(path, lookup, term)]);
}

function withAnyChoice(operand: Operand): Operand {
  const { kind } = operand;
  const parseTerm = kind.family === 'number' ? parseInteger : parseString;
  return kind.choices ? { ...operand, kind: { ...kind, parseTerm } } : operand;
}

function entry(
  model: Model,
  key: string,
  value: unknown,
  options: WhereOptions,
  depth: number,
): Distant {
  const nested = (where: unknown, on = model): Filter => parse(on, where, options, depth + 1);
  const here = (filter: Filter): Distant => ({ links: [], filter });
  if (key === '$not') return here(not(nested(value)));
  if (key === '$or' && Array.isArray(value)) return here(nested(value));
  if (key === '$and' && Array.isArray(value)) return here(allOf(value.map((part) => nested(part))));
  if (key === '$sql' && typeof value === 'function') {
    return here({ op: 'sql', build: (row) => (value as (row: SQL) => SQL)(row) });
  }
  const path = resolvePath(model, key, options);
  const target = path.endsOnLink && !path.lookup ? path.links.at(-1)?.target : undefined;
  if (target && isObject(value)) return { links: path.links, filter: nested(value, target) };
  if (target && Array.isArray(value) && value.every(isObject)) {
    return { links: path.links, filter: nested(value, target) };
  }
  const operand = options.anyChoice ? withAnyChoice(path.operand) : path.operand;
  return distant({ ...path, operand }, path.lookup ?? 'exact', value);
}

function parse(model: Model, where: unknown, options: WhereOptions, depth: number): Filter {
  if (depth > MAX_NESTING)
    throw invalid(undefined, `Conditions may nest at most ${MAX_NESTING} levels deep.`);
  if (Array.isArray(where))
    return anyOf(where.map((part) => parse(model, part, options, depth + 1)));
  if (!isObject(where))
    throw invalid(undefined, `Expected an object of conditions, got ${quoted(where)}.`);
  const conditions = Object.entries(where).map(([key, value]) =>
    naming(key, () => entry(model, key, value, options, depth)),
  );
  return gather(conditions);
}

/** Turns a refused value into an error that names the field. */
export function naming<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InvalidValue ? invalid(field, error.message) : error;
  }
}

/** Parses a condition in the form of a permission's constraints. Throws `InvalidInput`. */
export function parseWhere(model: Model, where: Where, options: WhereOptions = {}): Filter {
  return parse(model, where, options, 0);
}
