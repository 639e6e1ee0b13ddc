import {
  type GraphQLError,
  type GraphQLOutputType,
  isLeafType,
  isListType,
  isNonNullType,
  locatedError,
} from 'graphql';
import type { ObjectPlan } from './plan.ts';
import { Failure, type Run } from './run.ts';

type Answer = Record<string, unknown>;
type Path = readonly (string | number)[];

/** A field that fails for every row of a long list need not be reported for each. */
const MAX_ERRORS = 100;

/** Reports each failure with its path, and lets its null rise to the nearest place that takes one. */
export function settle(run: Run, root: Answer, errors: GraphQLError[]): Answer | null {
  if (!run.failed) return root;
  const plans = new Map<unknown, ObjectPlan>();
  for (const { plan, answers } of run.levels) for (const answer of answers) plans.set(answer, plan);

  function settleObject(answer: Answer, path: Path): Answer | null {
    const { fields, blank } = plans.get(answer)!;
    const settled: Answer = { ...blank };
    for (const { key, definition } of fields) {
      settled[key] = settleValue(answer[key], definition.type, [...path, key]);
      if (settled[key] === null && isNonNullType(definition.type)) return null;
    }
    return settled;
  }

  function settleValue(value: unknown, declared: GraphQLOutputType, path: Path): unknown {
    if (value instanceof Failure) {
      if (errors.length < MAX_ERRORS)
        errors.push(locatedError(value.error, value.field.nodes, path));
      return null;
    }
    const type = isNonNullType(declared) ? declared.ofType : declared;
    if (value === null || isLeafType(type)) return value;
    if (!isListType(type)) return settleObject(value as Answer, path);
    const items: unknown[] = [];
    for (const [index, item] of (value as unknown[]).entries()) {
      items.push(settleValue(item, type.ofType, [...path, index]));
      if (items[index] === null && isNonNullType(type.ofType)) return null;
    }
    return items;
  }

  return settleObject(root, []);
}
