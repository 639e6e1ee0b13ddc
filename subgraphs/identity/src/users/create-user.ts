import { type Context, invalid } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { hashPassword, NO_PASSWORD } from '../passwords/hashing.ts';

export interface NewUser {
  readonly username: string;
  /** Without one the user can only use API tokens and single sign-on. */
  readonly password?: string;
  readonly superuser?: boolean;
}

/** Creates a user without asking for a permission: for commands and tests. */
export async function createUser(
  { db }: Context,
  { username, password, superuser = false }: NewUser,
): Promise<{ id: number; username: string }> {
  const hash = password === undefined ? NO_PASSWORD : await hashPassword(password);
  const [row] = await db.rows<{ id: number; username: string }>(
    sql`insert into users_user
      (username, password_hash, is_superuser, is_active, first_name, last_name, email, date_joined)
      values (${username}, ${hash}, ${superuser}, true, '', '', '', now())
      on conflict do nothing returning id, username`,
  );
  if (!row) throw invalid('username', 'A user with this name exists already.');
  return row;
}
