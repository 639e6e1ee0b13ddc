import 'reflect-metadata';
import type { Subgraph } from '@plinth/kit';
import { auditAccessChanges } from './audit/recorder.ts';
import { constraintsFitEveryType } from './permissions/hooks.ts';
import { PermissionResolver } from './permissions/resolver.ts';
import { SecretResolver } from './secrets/resolver.ts';
import { plaintext, secretGuards, secretHooks } from './secrets/secrets.ts';
import { userKeyHooks } from './secrets/user-keys.ts';
import { SignInResolver } from './sign-in/resolver.ts';
import { tokenHooks, tokenSecret } from './tokens/hooks.ts';
import { TokenResolver } from './tokens/resolver.ts';
import { anEntryIsItsWritersUnlessSaid } from './users/authorship.ts';
import { userHooks } from './users/hooks.ts';
import { AccountResolver } from './users/resolver.ts';

export { callerFor } from './callers/account.ts';
export { authenticate } from './callers/authenticate.ts';
export type { Credentials } from './callers/credentials.ts';
export { secretKey } from './sign-in/signing.ts';
export { isWithin } from './callers/networks.ts';
export { OIDC_CALLBACK_PATH, OIDC_START_PATH } from './sso/oidc.ts';
export { createToken } from './tokens/create-token.ts';
export { digestImportedToken } from './tokens/digests.ts';
export { knowsPepper } from './tokens/peppers.ts';
export { createUser } from './users/create-user.ts';

export const identity: Subgraph = {
  name: 'identity',
  apps: ['users', 'secrets'],
  resolvers: [SignInResolver, AccountResolver, TokenResolver, PermissionResolver, SecretResolver],
  guards: secretGuards,
  providers: [tokenSecret, plaintext],
  hooks: [
    ...userHooks,
    anEntryIsItsWritersUnlessSaid,
    ...tokenHooks,
    constraintsFitEveryType,
    ...userKeyHooks,
    ...secretHooks,
    auditAccessChanges,
  ],
};
