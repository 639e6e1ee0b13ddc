import { ANONYMOUS, type Caller, type Context, type Runtime } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { type Allowance, grantTable } from '../permissions/grant-table.ts';
import { type Standing, standingGrants } from '../permissions/standing.ts';

/** A user, with all that decides what they may do. */
export interface Account {
  readonly user_id: number;
  readonly username: string;
  readonly is_active: boolean;
  readonly is_superuser: boolean;
  readonly is_admin: boolean;
  readonly permissions: readonly Allowance[];
}

/** Selects an `Account` from `users_user u`, so that a credential and its grants are one statement. */
export const ACCOUNT: SQL = sql.raw(`
  u.id as user_id, u.username, u.is_active, u.is_superuser, u.is_admin,
  (select coalesce(json_agg(p order by p.id), '[]') from (
    select id, name, object_types, actions, constraints from users_objectpermission
    where enabled and not u.is_superuser and id in (
      select objectpermission_id from users_user_object_permissions where user_id = u.id
      union all
      select objectpermission_id from users_user_groups
        join users_group_object_permissions using (group_id) where user_id = u.id)
  ) p) as permissions`);

export async function loadAccount(
  { db }: Pick<Context, 'db'>,
  userId: number,
): Promise<Account | undefined> {
  const [account] = await db.rows<Account>(
    sql`select ${ACCOUNT} from users_user u where u.id = ${userId}`,
    { prepare: true },
  );
  return account;
}

export function standingOf(runtime: Runtime, { is_admin }: Account): Standing {
  return runtime.use(standingGrants)[is_admin ? 'admin' : 'user'];
}

export function callerOf(runtime: Runtime, account: Account): Caller {
  return {
    userId: account.user_id,
    username: account.username,
    superuser: account.is_superuser,
    readOnly: false,
    grants: grantTable(account.permissions, standingOf(runtime, account).grants),
  };
}

export function anonymousCaller(runtime: Runtime): Caller {
  const { allowances, grants } = runtime.use(standingGrants).anonymous;
  return allowances.length === 0 ? ANONYMOUS : { ...ANONYMOUS, grants };
}

/** The caller that a user is now, for work done in their name. Nothing if they are deactivated. */
export async function callerFor(
  runtime: Runtime,
  userId: number,
  db: Context['db'] = runtime.db,
): Promise<Caller | undefined> {
  const account = await loadAccount({ db }, userId);
  return account?.is_active ? callerOf(runtime, account) : undefined;
}
