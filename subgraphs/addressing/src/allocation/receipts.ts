import { createHash } from 'node:crypto';
import {
  afterDelete,
  type Context,
  idList,
  invalid,
  naming,
  PlinthError,
  rowsById,
  takeLocks,
  typed,
  type WriteHook,
} from '@plinth/kit';
import { type AnyRow, isObject, type Model, textKind } from '@plinth/schema';
import { sql } from 'drizzle-orm';

const keyKind = textKind('text', { max: 200 });

function fingerprintOf(request: unknown): string {
  const sorted = (_: string, value: unknown): unknown =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return createHash('sha256').update(JSON.stringify(request, sorted)).digest('base64');
}

export interface KeyedRequest {
  readonly key: string;
  readonly model: Model;
  readonly count: number;
  /** Everything that makes the request what it is. */
  readonly content: unknown;
}

/** Allocates once for each of a user's keys; a retry gets the same objects. Needs a transaction. */
export async function onceFor(
  context: Context,
  { key: given, model, count, content }: KeyedRequest,
  allocate: () => Promise<AnyRow[]>,
): Promise<AnyRow[]> {
  const key = naming('idempotency_key', () => keyKind.parse(given));
  if (!key) throw invalid('idempotency_key', 'It cannot be blank.');
  const userId = context.caller.userId ?? 0;
  const fingerprint = fingerprintOf([model.key, content]);
  await takeLocks(context, [`idempotency:${userId}:${key}`]);
  const receipts = await context.db.rows<{ fingerprint: string; object_id: number }>(
    sql`select fingerprint, object_id from ipam_allocationreceipt
      where user_id = ${typed(userId, 'bigint')} and key = ${key}::text order by place`,
  );
  if (receipts.length === 0) {
    const rows = await allocate();
    await context.db.rows(
      sql`insert into ipam_allocationreceipt (user_id, key, fingerprint, object_type, object_id, place)
        select ${typed(userId, 'bigint')}, ${key}::text, ${fingerprint}::text, ${model.key}::text, *
        from unnest(${idList(rows.map(({ id }) => id))}) with ordinality`,
    );
    return rows;
  }
  if (receipts[0]!.fingerprint !== fingerprint)
    throw invalid('idempotency_key', 'You have used this key for a different request.');
  const ids = receipts.map((receipt) => receipt.object_id);
  const rows = await rowsById(context, model, ids, { action: 'add' });
  if (rows.size === count) return ids.map((id) => rows.get(id)!);
  const message = `Some ${model.plural} that this key was given are gone or no longer yours. Use a new key.`;
  throw new PlinthError('CONFLICT', message);
}

export const keysAreFreedWithTheirObjects: WriteHook = afterDelete(
  ['ipam.ipaddress', 'ipam.prefix', 'ipam.vlan', 'ipam.asn'],
  async (rows, { context, model }) => {
    await context.db.rows(
      sql`delete from ipam_allocationreceipt where object_type = ${model.key}::text
        and object_id = any(${idList(rows.map(({ id }) => id))})`,
    );
  },
);
