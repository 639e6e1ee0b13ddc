import { generateKeyPairSync } from 'node:crypto';
import type { Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';

/** How the value of a sample secret starts. A request that holds one gets a session key. */
export const SAMPLE_PLAINTEXT = 'sample-plaintext-';

let pair: { publicKey: string; privateKey: string } | undefined;

/** All sample user keys are the same one, so any of them can open the master key. */
export const samplePair = () =>
  (pair ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  }));

type Post = (path: string, body: object) => Promise<{ body: any }>;

/** Gives a caller an active user key, and a header with their session key. */
export async function unlockSecrets({ db }: Runtime, post: Post): Promise<Record<string, string>> {
  const { publicKey, privateKey } = samplePair();
  await post('/api/secrets/user-keys/', { public_key: publicKey });
  await db.rows(sql`update secrets_userkey waiting
    set is_active = true, wrapped_master_key = active.wrapped_master_key from secrets_userkey active
    where active.is_active and not waiting.is_active and active.public_key = waiting.public_key`);
  const { body } = await post('/api/secrets/get-session-key/?preserve_key=true', {
    private_key: privateKey,
  });
  return body.session_key ? { 'x-session-key': body.session_key } : {};
}
