import { type Context, inTransaction, invalid, jsonb, naming } from '@plinth/kit';
import { isObject, jsonObject } from '@plinth/schema';
import { sql } from 'drizzle-orm';

type Preferences = Record<string, unknown>;

const MAX_BYTES = 1_000_000;

/** Objects merge key by key, at any depth; any other value replaces what was there. */
function merged(stored: Preferences, changes: Preferences): Preferences {
  const result = new Map(Object.entries(stored));
  for (const [key, value] of Object.entries(changes)) {
    const before = result.get(key);
    const merges = isObject(before) && isObject(value) && Object.keys(value).length > 0;
    result.set(key, merges ? merged(before, value) : value);
  }
  return Object.fromEntries(result);
}

export function updatePreferences(request: Context, given: unknown): Promise<Preferences> {
  const changes = naming('data', () => jsonObject().kind.parse(given)) as Preferences;
  const { userId } = request.caller;
  return inTransaction(request, async ({ db }) => {
    // The idle update locks the row, so that two tabs that save at once both keep their keys.
    const [row] = await db.rows<{ data: Preferences }>(
      sql`insert into users_userconfig (user_id, data) values (${userId}, '{}')
        on conflict (user_id) do update set user_id = excluded.user_id returning data`,
    );
    const data = merged(row!.data, changes);
    if (Buffer.byteLength(JSON.stringify(data)) > MAX_BYTES)
      throw invalid('data', 'Preferences can hold at most 1 MB.');
    await db.rows(sql`update users_userconfig set data = ${jsonb(data)} where user_id = ${userId}`);
    return data;
  });
}
