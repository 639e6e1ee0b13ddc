import { type Guard, InvalidInput, type Model, prepare, type WriteHook } from 'plinth/plugin';
import { holdsPrivateKey, NO_PRIVATE_KEYS } from './x509/pem.ts';

const fieldsWithKeys = (input: object): string[] =>
  Object.entries(input).flatMap(([field, value]) => (holdsPrivateKey(value) ? field : []));

/** It runs before anything parses the input, so no other complaint can quote the key. */
export const noPrivateKey: Guard = (_, { input, ...others }) => {
  const items = [input ?? []].flat() as object[];
  const problems = [
    ...fieldsWithKeys(others).map((field) => ({ field, message: NO_PRIVATE_KEYS })),
    ...items.flatMap((item, index) =>
      fieldsWithKeys(item).map((field) => ({ index, field, message: NO_PRIVATE_KEYS })),
    ),
  ];
  if (problems.length > 0) throw new InvalidInput(problems);
};

export function guardsAgainstKeys(types: readonly Model[]): Record<string, Guard> {
  return Object.fromEntries(
    types.flatMap(({ graphql, operations }) =>
      [...operations, ...(operations.includes('create') ? ['upsert'] : [])].map((operation) => [
        `${graphql.field}_${operation}`,
        noPrivateKey,
      ]),
    ),
  );
}

/** For the writes that pass no guard, such as those of imports and scripts. */
export function hookAgainstKeys(types: readonly Model[]): WriteHook {
  return prepare(types, (rows, { input, refuse }) => {
    for (const row of rows)
      for (const field of fieldsWithKeys(input(row))) refuse(row, field, NO_PRIVATE_KEYS);
  });
}
