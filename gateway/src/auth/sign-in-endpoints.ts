import { invalid, signedIn } from '@plinth/kit';
import { OIDC_CALLBACK_PATH, OIDC_START_PATH } from '@plinth/identity';
import { Answer, type Call, type Endpoint } from '../rest/endpoint.ts';
import { textsOf } from './body.ts';

const TOKENS = '{ access_token refresh_token token_type expires_in }';
const PROFILE = '{ id username first_name last_name email role is_active groups last_login }';

type Profile = { id: string };

const withNumericId = (profile: Profile): object => ({ ...profile, id: Number(profile.id) });

async function result<T>(call: Call, operation: string, variables = {}): Promise<T> {
  return (await call.graphql<{ result: T }>(operation, variables)).result;
}

function refresh(call: Call): Promise<unknown> {
  return result(
    call,
    `mutation ($refresh_token: String) { result: auth_refresh(refresh_token: $refresh_token) ${TOKENS} }`,
    textsOf(call, ['refresh_token']),
  );
}

function token(call: Call): Promise<unknown> {
  const given = textsOf(call, ['grant_type', 'username', 'password']);
  const { grant_type, username = '', password = '' } = given;
  if (grant_type === 'refresh_token') return refresh(call);
  if (grant_type && grant_type !== 'password')
    throw invalid('grant_type', 'Choose from password and refresh_token.');
  return result(
    call,
    `mutation ($username: String!, $password: String!) {
      result: auth_sign_in(username: $username, password: $password) ${TOKENS} }`,
    { username, password },
  );
}

async function logout(call: Call): Promise<object> {
  await call.graphql(
    'mutation ($refresh_token: String) { auth_logout(refresh_token: $refresh_token) }',
    textsOf(call, ['refresh_token']),
  );
  return { detail: 'You are signed out.' };
}

async function register(call: Call): Promise<Answer> {
  const input = textsOf(call, ['username', 'password', 'first_name', 'last_name', 'email', 'role']);
  const operation = `mutation ($input: Registration!) { result: user_register(input: $input) ${PROFILE} }`;
  return new Answer(201, withNumericId(await result(call, operation, { input })));
}

async function me(call: Call): Promise<object> {
  await signedIn(call.context, {});
  return withNumericId(await result(call, `{ result: me ${PROFILE} }`));
}

async function redirect(call: Call, field: string, name: string, value: string): Promise<Answer> {
  const operation = `mutation ($value: String!) { result: ${field}(${name}: $value) }`;
  return new Answer(303, undefined, { location: await result(call, operation, { value }) });
}

export interface SignInEndpoint extends Endpoint {
  /** Clients keep sending an expired access token here, so the Authorization header is ignored. */
  readonly open?: boolean;
}

export const signInEndpoints: readonly SignInEndpoint[] = [
  {
    method: 'POST',
    path: '/api/v1/auth/token',
    summary: 'Signs in with an OAuth 2 password form.',
    open: true,
    answer: token,
  },
  {
    method: 'POST',
    path: '/api/v1/auth/refresh',
    summary: 'Exchanges a refresh token for a new pair.',
    open: true,
    answer: refresh,
  },
  { method: 'POST', path: '/api/v1/auth/logout', summary: 'Ends this sign-in.', answer: logout },
  {
    method: 'POST',
    path: '/api/v1/auth/invalidate',
    summary: 'Ends all sign-ins of the caller.',
    answer: (call) => call.graphql('mutation { ended: auth_invalidate }'),
  },
  { method: 'POST', path: '/api/v1/users', summary: 'Creates a user.', answer: register },
  { method: 'GET', path: '/api/v1/users/me', summary: 'Describes the caller.', answer: me },
  {
    method: 'GET',
    path: OIDC_START_PATH,
    summary: 'Sends a browser to the OpenID Connect provider.',
    open: true,
    answer: (call) => redirect(call, 'auth_oidc_begin', 'next', call.query.get('next') ?? '/'),
  },
  {
    method: 'GET',
    path: OIDC_CALLBACK_PATH,
    summary: 'Receives a browser from the OpenID Connect provider.',
    open: true,
    answer: (call) => redirect(call, 'auth_oidc_finish', 'callback', call.query.toString()),
  },
];
