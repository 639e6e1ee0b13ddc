import { isDeepStrictEqual } from 'node:util';
import { InvalidValue, isObject } from '@plinth/schema';
import { RE2JS } from 're2js';

/** Throws `InvalidValue` where the data lacks a path, or holds an unsuitable type. */
export type Condition = (data: unknown) => boolean;

type Test = (attribute: unknown) => boolean;

interface Operator {
  readonly takes: readonly string[];
  compile(value: never): Test;
}

const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value;

function need<T>(type: string, attribute: unknown): T {
  if (typeOf(attribute) === type) return attribute as T;
  throw new InvalidValue(`Expected a ${type}, but found ${typeOf(attribute)}.`);
}

const comparing = (holds: (left: number, right: number) => boolean): Operator => ({
  takes: ['number'],
  compile: (value: number) => (attribute) => holds(need('number', attribute), value),
});

const holdsItem = (list: readonly unknown[], wanted: unknown): boolean =>
  list.some((item) => isDeepStrictEqual(item, wanted));

function matching(pattern: string): Test {
  try {
    // RE2 takes linear time, whatever the pattern.
    const compiled = RE2JS.compile(pattern);
    return (attribute) => compiled.matcher(need<string>('string', attribute)).lookingAt();
  } catch (error) {
    throw new InvalidValue(`The pattern cannot be used: ${(error as Error).message}.`);
  }
}

const OPERATORS = new Map<unknown, Operator>(
  Object.entries({
    eq: {
      takes: ['string', 'number', 'boolean', 'list', 'null'],
      compile: (value: unknown) => (attribute) => isDeepStrictEqual(attribute, value),
    },
    gt: comparing((left, right) => left > right),
    gte: comparing((left, right) => left >= right),
    lt: comparing((left, right) => left < right),
    lte: comparing((left, right) => left <= right),
    in: { takes: ['list'], compile: (list: unknown[]) => (item) => holdsItem(list, item) },
    contains: {
      takes: ['string', 'number', 'boolean', 'list'],
      compile: (value: unknown) => (attribute) =>
        typeof attribute === 'string' && typeof value === 'string'
          ? attribute.includes(value)
          : holdsItem(need('list', attribute), value),
    },
    regex: { takes: ['string'], compile: matching },
  } satisfies Record<string, Operator>),
);

function step(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value.map((item) => step(item, key));
  if (isObject(value) && Object.hasOwn(value, key)) return value[key];
  throw new InvalidValue(`There is no "${key}" on the way.`);
}

function parseComparison(given: Record<string, unknown>): Condition {
  const { attr, value, op = 'eq', negate = false, ...rest } = given;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined)
    throw new InvalidValue(
      `"${unknown}" is unknown. A condition has attr, value, op and negate; a set has only "and" or "or".`,
    );
  if (typeof attr !== 'string' || attr.split('.').includes('') || value === undefined)
    throw new InvalidValue('A condition needs attr, a dotted path, and value.');
  if (typeof negate !== 'boolean') throw new InvalidValue('negate must be true or false.');
  const operator = OPERATORS.get(op);
  if (!operator) throw new InvalidValue(`op must be one of ${[...OPERATORS.keys()].join(', ')}.`);
  if (!operator.takes.includes(typeOf(value)))
    throw new InvalidValue(`The value for ${op as string} must be: ${operator.takes.join(', ')}.`);
  const test = operator.compile(value as never);
  return (data) => {
    try {
      return test(attr.split('.').reduce(step, data)) !== negate;
    } catch (error) {
      throw error instanceof InvalidValue ? new InvalidValue(`${attr}: ${error.message}`) : error;
    }
  };
}

function parseNode(given: unknown): Condition {
  if (!isObject(given)) throw new InvalidValue('A condition must be a JSON object.');
  const [key, ...others] = Object.keys(given);
  if (others.length > 0 || (key !== 'and' && key !== 'or')) return parseComparison(given);
  const members = given[key];
  if (!Array.isArray(members)) throw new InvalidValue(`"${key}" must hold a list of conditions.`);
  const parts = members.map(parseNode);
  return (data) => parts[key === 'and' ? 'every' : 'some']((part) => part(data));
}

/** Reads the conditions of an event rule. Throws `InvalidValue`. */
export function parseConditions(given: unknown): Condition {
  const none = given === null || (isObject(given) && Object.keys(given).length === 0);
  return none ? () => true : parseNode(given);
}
