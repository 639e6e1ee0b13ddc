import { randomBytes } from 'node:crypto';
import {
  afterDelete,
  asSystem,
  type Context,
  countRows,
  notFound,
  PlinthError,
  prepare,
  refusal,
  rowsById,
  updateObjects,
  type WriteHook,
  writeTransaction,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { secret, userKey } from '@plinth/schema/models';
import { endSessionKeys } from '../sign-in/sign-ins.ts';
import { KEY_BYTES, toColumn } from './cipher.ts';
import { lockKeys, masterKeyFrom } from './master-key.ts';
import { publicKeyProblem, wrapKey } from './rsa.ts';

type UserKey = RowOf<typeof userKey>;

const LAST_KEY =
  'Secrets exist, and no other active user key could unlock them. Activate another key first.';

function activeWith(masterKey: Buffer, { public_key }: UserKey): Partial<UserKey> {
  return { is_active: true, wrapped_master_key: toColumn(wrapKey(public_key, masterKey)) };
}

/** Whether anyone holds the master key, besides the owners of these keys. */
async function isHeld(context: Context, except: readonly UserKey[]): Promise<boolean> {
  const id__in = except.flatMap(({ id }) => id ?? []);
  return (await countRows(context, userKey, { where: { is_active: true, $not: { id__in } } })) > 0;
}

const aKeyIsItsOwnersAndUsable = prepare(
  userKey,
  (keys, { callerContext: context, before, changed, refuse }) => {
    const { caller, system, runtime } = context;
    for (const key of keys) {
      key.user_id = before(key)?.user_id ?? key.user_id ?? caller.userId;
      if (!changed(key, 'public_key')) continue;
      if (key.user_id !== caller.userId && !caller.superuser && system === undefined)
        throw refusal(context, 'set the public key of another user');
      const problem = publicKeyProblem(runtime.settings, key.public_key);
      if (problem) refuse(key, 'public_key', problem);
    }
  },
  { fills: ['user'] },
);

const onlyTheFirstKeyIsActiveAtOnce = prepare(userKey, async (keys, tools) => {
  const { context, changed, refuse } = tools;
  const fresh = keys.filter((key) => changed(key, 'public_key'));
  const usable = (key: UserKey): boolean =>
    !publicKeyProblem(context.runtime.settings, key.public_key);
  if (!fresh.every(usable) || keys.every((key) => key.is_active && !fresh.includes(key))) return;
  await lockKeys(context, 'exclusive');
  for (const key of fresh) Object.assign(key, { is_active: false, wrapped_master_key: null });
  await endSessionKeys(
    context,
    fresh.map(({ user_id }) => user_id),
  );
  if (await isHeld(context, fresh)) return;
  const first = fresh[0] ?? keys[0]!;
  if ((await countRows(context, secret)) > 0) refuse(first, 'public_key', LAST_KEY);
  else Object.assign(first, activeWith(randomBytes(KEY_BYTES), first));
});

const secretsKeepAnActiveKey = afterDelete(userKey, async (keys, { context }) => {
  await lockKeys(context, 'exclusive');
  await endSessionKeys(
    context,
    keys.map(({ user_id }) => user_id),
  );
  const lost = keys.some((key) => key.is_active) && !(await isHeld(context, []));
  if (lost && (await countRows(context, secret)) > 0) throw new PlinthError('CONFLICT', LAST_KEY);
});

export const userKeyHooks: readonly WriteHook[] = [
  aKeyIsItsOwnersAndUsable,
  onlyTheFirstKeyIsActiveAtOnce,
  secretsKeepAnActiveKey,
];

/** Gives the owners of these keys a copy of the master key, which the caller's own key unlocks. */
export function activateKeys(
  request: Context,
  ids: readonly number[],
  privateKey: string,
): Promise<void> {
  return writeTransaction(request, async (context) => {
    await lockKeys(context, 'shared');
    const masterKey = await masterKeyFrom(context, privateKey);
    const keys = await rowsById(context, userKey, ids, { action: 'change', lock: 'no key update' });
    const missing = ids.find((id) => !keys.has(id));
    if (missing !== undefined) throw notFound(userKey, missing);
    const inputs = [...keys.values()]
      .filter((key) => !key.is_active)
      .map((key) => ({ id: key.id, ...activeWith(masterKey, key) }));
    const options = { trusted: true, skip: ['prepare'] } as const;
    await updateObjects(asSystem(context, 'activating user keys'), userKey, inputs, options);
  });
}
