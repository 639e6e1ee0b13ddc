import { mutate } from '../api/client.ts';
import { counted } from './catalog.ts';
import type { ObjectType, Row } from './types.ts';

export interface SaveOptions {
  /** What to read back, beyond the ID and name. */
  readonly select?: string;
  /** The note for the change log. */
  readonly note?: string;
  /** The `last_updated` that was read, to refuse a save over a newer change. */
  readonly since?: unknown;
}

/** Creates or changes objects, all or none. */
export async function saveObjects(
  type: ObjectType,
  operation: 'create' | 'update',
  input: readonly object[],
  { select = '', note, since }: SaveOptions = {},
): Promise<Row[]> {
  const [parameter, argument] = since
    ? [', $since: DateTime', ', if_unchanged_since: $since']
    : ['', ''];
  const { rows } = await mutate<{ rows: Row[] }>(
    `mutation ($input: [${type.graphql_name}Input!]!, $note: String${parameter}) {
      rows: ${type.graphql_field}_${operation}(input: $input, changelog_message: $note${argument}) { id display ${select} } }`,
    { input, note: note || undefined, since },
    ({ rows: saved }) => ({
      type: type.key,
      message: `${operation === 'create' ? 'Created' : 'Saved'} ${saved.length === 1 && saved[0] ? `the ${type.name} “${saved[0].display}”` : counted(input.length, type)}`,
    }),
  );
  return rows;
}

export async function deleteObjects(
  type: ObjectType,
  ids: readonly string[],
  note?: string,
): Promise<void> {
  await mutate(
    `mutation ($ids: [ID!]!, $note: String) { ${type.graphql_field}_delete(ids: $ids, changelog_message: $note) }`,
    { ids, note: note || undefined },
    { type: type.key, message: `Deleted ${counted(ids.length, type)}` },
  );
}
