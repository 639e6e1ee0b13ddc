import type { Subgraph } from '@plinth/kit';

export { callerFor } from './callers/account.ts';
export { authenticate, type Credentials } from './callers/authenticate.ts';
export { createToken } from './tokens/create-token.ts';
export { digestImportedToken } from './tokens/digests.ts';
export { createUser } from './users/create-user.ts';

export const identity: Subgraph = {
  name: 'identity',
  apps: ['users'],
};
