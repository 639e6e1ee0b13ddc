import { asSystem, type Context, createObjects } from '@plinth/kit';
import { user } from '@plinth/schema/models';

export interface NewUser {
  readonly username: string;
  /** Without one the user can only use API tokens and single sign-on. */
  readonly password?: string;
  readonly superuser?: boolean;
}

/** Creates a user without asking for a permission: for commands and tests. */
export async function createUser(
  context: Context,
  { username, password, superuser = false }: NewUser,
): Promise<{ id: number; username: string }> {
  const inputs = [{ username, password, is_superuser: superuser }];
  const [row] = await createObjects(asSystem(context, 'creating a user'), user, inputs);
  return { id: row!.id, username: row!.username };
}
