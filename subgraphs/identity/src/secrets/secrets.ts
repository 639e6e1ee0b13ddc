import { createHash } from 'node:crypto';
import {
  type Context,
  type Guard,
  PlinthError,
  prepare,
  provide,
  type Provider,
  rowsById,
  type WriteHook,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { secret } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { doNotStore } from '../callers/cookies.ts';
import { decryptSecret, encryptSecret, fromColumn, toColumn } from './cipher.ts';
import { lockKeys } from './master-key.ts';
import { unlockedMasterKey } from './session-keys.ts';

type Secret = RowOf<typeof secret>;

const MAX_BYTES = 65_535;

const SHORTHANDS = [
  { field: 'device', column: 'device_id', type: 'dcim.device' },
  { field: 'virtual_machine', column: 'virtual_machine_id', type: 'virtualization.virtualmachine' },
] as const;

const shorthandsFollowTheAssignment = prepare(
  secret,
  (secrets, { before, changed, input, refuse }) => {
    for (const row of secrets) {
      const moved = before(row) ? changed(row, 'assigned_object') : input(row).assigned_object_id;
      const given = SHORTHANDS.filter(({ column }) => row[column] && changed(row, column));
      for (const [at, { field, column, type }] of given.entries()) {
        const agrees = row.assigned_object_type === type && row.assigned_object_id === row[column];
        if (!agrees && (moved || at > 0))
          refuse(row, field, 'A secret belongs to one object only.');
        Object.assign(row, { assigned_object_type: type, assigned_object_id: row[column] });
      }
      for (const { column, type } of SHORTHANDS)
        row[column] = row.assigned_object_type === type ? row.assigned_object_id : null;
    }
  },
  { fills: ['assigned_object_type', 'assigned_object_id'] },
);

/** A ciphertext is bound to its row's ID, so a new secret needs that before it is inserted. */
async function reserveIds({ db }: Context, secrets: readonly Secret[]): Promise<void> {
  const ids = await db.rows<{ id: number }>(
    sql`select nextval(pg_get_serial_sequence('secrets_secret', 'id')) as id
      from generate_series(1, ${secrets.length}::integer) order by 1`,
  );
  for (const [at, row] of secrets.entries()) row.id = ids[at]!.id;
}

function problemWith(plaintext: unknown): string | undefined {
  if (typeof plaintext !== 'string' || plaintext === '') return 'This field is required.';
  const bytes = Buffer.byteLength(plaintext);
  return bytes > MAX_BYTES ? `At most ${MAX_BYTES} bytes fit; this has ${bytes}.` : undefined;
}

/** A client that reads a locked secret and writes it back sends null, which keeps the value. */
const valuesAreEncrypted = prepare(secret, async (secrets, { context, before, input, refuse }) => {
  const writing = secrets.filter((row) => !before(row) || typeof input(row).plaintext === 'string');
  if (writing.length === 0) return;
  await lockKeys(context, 'shared');
  const masterKey = await unlockedMasterKey(context);
  await reserveIds(
    context,
    writing.filter(({ id }) => id === undefined),
  );
  for (const row of writing) {
    const { plaintext } = input(row);
    const problem = problemWith(plaintext);
    if (problem || !masterKey) {
      refuse(row, 'plaintext', problem ?? 'Storing a value needs a session key in X-Session-Key.');
      continue;
    }
    const sealed = encryptSecret(masterKey, row.id, plaintext as string);
    row.ciphertext = toColumn(sealed);
    row.hash = createHash('sha256').update(sealed).digest('hex');
  }
});

export const secretHooks: readonly WriteHook[] = [
  shorthandsFollowTheAssignment,
  valuesAreEncrypted,
];

export const plaintext: Provider = provide(secret, 'plaintext', [], async (rows, context) => {
  // What is read during a write, or by the system, is bound for a change record or an event.
  const direct = context.system === undefined && !context.db.inTransaction;
  const masterKey = direct ? await unlockedMasterKey(context) : undefined;
  if (!masterKey) return rows.map(() => null);
  doNotStore(context);
  // A mutation answers with its objects even to a caller who may not view them.
  const ids = rows.map(({ id }) => id);
  const viewable = await rowsById(context, secret, ids, { select: ['ciphertext'] });
  return ids.map((id) => {
    const row = viewable.get(id);
    if (!row) return null;
    return (
      decryptSecret(masterKey, id, fromColumn(row.ciphertext)) ??
      new PlinthError(
        'CONFLICT',
        `The secret with the ID ${id} cannot be decrypted: its stored form was changed.`,
      )
    );
  });
});

const sessionKeyIsValid: Guard = async (context) => void (await unlockedMasterKey(context));

/** A session key that is not valid is refused, even where the request could do without one. */
export const secretGuards: Readonly<Record<string, Guard>> = Object.fromEntries(
  ['', '_list', '_count', '_create', '_update', '_upsert', '_delete'].map((suffix) => [
    secret.graphql.field + suffix,
    sessionKeyIsValid,
  ]),
);
