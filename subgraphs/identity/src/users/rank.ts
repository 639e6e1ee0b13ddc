import { cached, type Context, refusal } from '@plinth/kit';
import { loadAccount } from '../callers/account.ts';
import { outranks, type Role, type RoleColumns, roleOf } from './roles.ts';

async function ownRole(context: Context): Promise<Role> {
  const account = await loadAccount(context, context.caller.userId ?? 0);
  return account ? roleOf(account) : 'user';
}

/** Whatever their grants, nobody acts on the account of someone with a higher role. */
export async function requireRank(
  context: Context,
  verb: string,
  users: readonly RoleColumns[],
): Promise<void> {
  const roles = users.map(roleOf).filter((role) => role !== 'user');
  if (context.system !== undefined || context.caller.superuser || roles.length === 0) return;
  const own = await cached(context, ownRole, () => ownRole(context));
  const higher = roles.find((role) => outranks(role, own));
  if (higher) throw refusal(context, `${verb} ${higher === 'admin' ? 'an' : 'a'} ${higher}`);
}
