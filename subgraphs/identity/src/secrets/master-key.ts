import { type Context, invalid, takeLocks } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { fromColumn } from './cipher.ts';
import { unwrapKey } from './rsa.ts';

/**
 * Held exclusively while user keys change, and shared while the master key is used. So there is
 * never a second master key, nor a secret under one that nobody holds any more.
 */
export function lockKeys(context: Context, mode: 'shared' | 'exclusive'): Promise<void> {
  const name = 'secrets:master key';
  return takeLocks(context, [mode === 'shared' ? { shared: name } : name]);
}

/** The master key, unwrapped from the caller's own copy. */
export async function masterKeyFrom(
  { db, caller }: Context,
  privateKey: string | undefined,
): Promise<Buffer> {
  if (!privateKey?.trim()) throw invalid('private_key', 'Send your private key.');
  const [key] = await db.rows<{ public_key: string; wrapped_master_key: string | null }>(
    sql`select public_key, wrapped_master_key from secrets_userkey where user_id = ${caller.userId}`,
  );
  if (!key) throw invalid(undefined, 'You have no user key. Add your public key to your profile.');
  if (!key.wrapped_master_key)
    throw invalid(
      undefined,
      'Your user key is not active. Ask a holder of an active key to activate it.',
    );
  return unwrapKey(privateKey, key.public_key, fromColumn(key.wrapped_master_key));
}
