import type { Context } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { randomText } from '../keys/random-text.ts';
import { authorizationOf, digestToken, SECRET_LENGTH } from './digests.ts';

export interface NewToken {
  readonly userId: number;
  readonly description?: string;
  readonly readOnly?: boolean;
}

/** Issues a version 2 token without asking for a permission: for commands and tests. */
export async function createToken(
  { db, runtime }: Context,
  { userId, description = '', readOnly = false }: NewToken,
): Promise<{ id: number; authorization: string }> {
  const secret = randomText(SECRET_LENGTH);
  const { key, pepper_id, hmac_digest } = digestToken(runtime, 2, secret);
  const [row] = await db.rows<{ id: number }>(
    sql`insert into users_token
      (version, user_id, description, created, enabled, write_enabled, key, pepper_id, hmac_digest)
      values (2, ${userId}, ${description}, now(), true, ${!readOnly}, ${key}, ${pepper_id}, ${hmac_digest})
      returning id`,
  );
  return { id: row!.id, authorization: authorizationOf(key, secret) };
}
