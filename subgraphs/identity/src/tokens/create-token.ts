import { asSystem, type Context, createObjects } from '@plinth/kit';
import { token } from '@plinth/schema/models';
import { authorizationOf } from './digests.ts';
import { secretMadeFor } from './hooks.ts';

export interface NewToken {
  readonly userId: number;
  readonly description?: string;
  readonly readOnly?: boolean;
}

/** Issues a version 2 token without asking for a permission: for commands and tests. */
export async function createToken(
  context: Context,
  { userId, description, readOnly = false }: NewToken,
): Promise<{ id: number; authorization: string }> {
  const inputs = [{ user: userId, description, write_enabled: !readOnly }];
  const [row] = await createObjects(asSystem(context, 'creating a token'), token, inputs);
  return { id: row!.id, authorization: authorizationOf(row!.key, secretMadeFor(context, row!)!) };
}
