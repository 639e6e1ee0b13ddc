import {
  beforeDelete,
  type Context,
  effect,
  lock,
  prepare,
  provide,
  type Provider,
  refusal,
  type RequestFacts,
  rowsById,
  rowsWhere,
  rule,
  type Tools,
  type WriteHook,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { token, user } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { doNotStore } from '../callers/cookies.ts';
import { randomText } from '../keys/random-text.ts';
import { requireRank } from '../users/rank.ts';
import { digestToken, SECRET_LENGTH } from './digests.ts';

type Token = RowOf<typeof token>;

const IDENTITY = ['user_id', 'version', 'key', 'pepper_id', 'hmac_digest'] as const;

/** The secrets that a request has made, by their digest. They go with it. */
const madeBy = new WeakMap<RequestFacts, Map<unknown, string>>();

export function secretMadeFor({ request }: Context, row: Token): string | undefined {
  return madeBy.get(request)?.get(row.hmac_digest);
}

const aTokenGetsItsSecretOnce = prepare(token, (tokens, { context, before, input, refuse }) => {
  const { request, runtime } = context;
  const made = madeBy.get(request) ?? madeBy.set(request, new Map()).get(request)!;
  for (const row of tokens) {
    const stored = before(row);
    if (stored) {
      Object.assign(row, Object.fromEntries(IDENTITY.map((name) => [name, stored[name]])));
      continue;
    }
    const secret = (input(row).token as string | null | undefined) || randomText(SECRET_LENGTH);
    if (!/^[A-Za-z0-9]+$/.test(secret) || secret.length !== SECRET_LENGTH)
      refuse(row, 'token', `A secret of your own must be ${SECRET_LENGTH} letters and digits.`);
    if (row.expires && Date.parse(row.expires) <= Date.now())
      refuse(row, 'expires', 'This is in the past.');
    Object.assign(row, digestToken(runtime, row.version, secret));
    made.set(row.hmac_digest, secret);
  }
});

const newOfVersion1 = (tokens: readonly Token[], { before }: Tools<Token>): Token[] =>
  tokens.filter((row) => row.version === 1 && !before(row));

const secretsAreTakenInTurn = lock(token, (tokens, tools) =>
  newOfVersion1(tokens, tools).map(({ hmac_digest }) => `token:${hmac_digest}`),
);

/** A version 1 token is found by its secret alone, so a second one would act as another user. */
const aSecretNamesOneToken = rule(token, async (tokens, tools) => {
  const shared = sql`exists (select from users_token other
    where other.version = 1 and other.hmac_digest = t.hmac_digest and other.id <> t.id)`;
  for (const row of await rowsWhere(tools, newOfVersion1(tokens, tools), shared))
    tools.refuse(row, 'token', 'This secret cannot be used. Choose another.');
});

async function requireOwnersRank(tokens: Token[], tools: Tools<Token>): Promise<void> {
  const owners = await tools.load(
    user,
    tokens.map(({ user_id }) => user_id),
  );
  await requireRank(tools.callerContext, 'manage the tokens of', [...owners.values()]);
}

const aTokenForAnotherNeedsGrant = rule(token, async (tokens, tools) => {
  const { callerContext: context, before } = tools;
  const foreign = tokens.filter(({ user_id }) => user_id !== context.caller.userId);
  const ids = foreign.filter((row) => !before(row)).map(({ id }) => id);
  const granted = await rowsById(context, token, ids, { action: 'grant', select: [] });
  if (granted.size < ids.length) throw refusal(context, 'grant a token to this user');
  await requireOwnersRank(foreign, tools);
});

export const tokenHooks: readonly WriteHook[] = [
  aTokenGetsItsSecretOnce,
  secretsAreTakenInTurn,
  aSecretNamesOneToken,
  aTokenForAnotherNeedsGrant,
  effect(token, (_, { context }) => doNotStore(context)),
  beforeDelete(token, requireOwnersRank),
];

export const tokenSecret: Provider = provide(token, 'token', ['hmac_digest'], (rows, context) =>
  Promise.resolve(rows.map((row) => secretMadeFor(context, row) ?? null)),
);
