import { signInEndpoints } from '../../auth/sign-in-endpoints.ts';
import type { Endpoint } from '../endpoint.ts';
import { queryParameter } from './parameters.ts';
import { listOf, type Schema } from './schemas.ts';

export type Described = Pick<Endpoint, 'method' | 'path' | 'summary' | 'parameters'>;

export interface Exchange {
  readonly verb?: string;
  readonly parameters?: readonly Schema[];
  readonly request?: Schema;
  /** Of the request; JSON unless given. */
  readonly mediaTypes?: readonly string[];
  readonly status?: number;
  readonly response?: Schema;
  readonly security?: readonly Schema[];
}

const TEXT = { type: 'string' };

const objectOf = (texts: readonly string[], more: Schema = {}): Schema => ({
  type: 'object',
  properties: { ...Object.fromEntries(texts.map((name) => [name, TEXT])), ...more },
});

const form = (...texts: string[]): Exchange => ({
  request: objectOf(texts),
  mediaTypes: ['application/x-www-form-urlencoded', 'application/json'],
});

const TOKENS = objectOf(['access_token', 'refresh_token', 'token_type'], {
  expires_in: { type: 'integer' },
});

const PERSON = ['username', 'first_name', 'last_name', 'email', 'role'];

const PROFILE = objectOf(PERSON, {
  id: { type: 'integer' },
  is_active: { type: 'boolean' },
  groups: listOf(TEXT),
  last_login: { ...TEXT, format: 'date-time', nullable: true },
});

/** By what follows `/api/v1/`. */
const SIGN_IN: Readonly<Record<string, Exchange>> = {
  'auth/token': {
    ...form('grant_type', 'username', 'password', 'refresh_token'),
    response: TOKENS,
  },
  'auth/refresh': { ...form('refresh_token'), response: TOKENS },
  'auth/logout': { ...form('refresh_token'), response: objectOf(['detail']) },
  'auth/invalidate': { response: objectOf([], { ended: { type: 'integer' } }) },
  'auth/oidc/start': {
    parameters: [queryParameter('next', 'The path to return to after signing in.')],
    status: 303,
  },
  'auth/oidc/callback': { status: 303 },
  users: {
    ...form(...PERSON, 'password'),
    status: 201,
    response: PROFILE,
    security: [{ token: [] }, {}],
  },
  'users/me': { response: PROFILE },
};

const FIRST_RUN: readonly [Described, Exchange][] = [
  [
    { method: 'POST', path: '/api/v1/first-run/demo', summary: 'Loads the sample network.' },
    { response: objectOf([]) },
  ],
  [
    {
      method: 'POST',
      path: '/api/v1/first-run/backup',
      summary: 'Replaces all that a new server holds with a pg_dump of NetBox.',
    },
    {
      request: { ...TEXT, format: 'binary' },
      mediaTypes: ['application/octet-stream'],
      response: objectOf([], {
        counts: { type: 'object', additionalProperties: { type: 'integer' } },
        advice: listOf(TEXT),
      }),
    },
  ],
];

/** Those under `/api/v1/`, which NetBox does not have. */
export function ownEndpoints(): [Described, Exchange][] {
  const signIn = signInEndpoints.map((endpoint): [Described, Exchange] => [
    endpoint,
    {
      ...(endpoint.open && { security: [] }),
      ...(SIGN_IN[endpoint.path.replace('/api/v1/', '')] ?? { response: {} }),
    },
  ]);
  return [...signIn, ...FIRST_RUN];
}
