import { InvalidInput, signedIn } from '@plinth/kit';
import { token } from '@plinth/schema/models';
import { textsOf } from '../../auth/body.ts';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { Form } from '../form.ts';
import { inputsOf } from '../input.ts';

const SETTINGS = ['version', 'description', 'expires', 'enabled', 'write_enabled', 'allowed_ips'];

interface Provisioned {
  readonly id: string;
  readonly user_id: string;
  readonly username: string;
}

async function provision(call: Call): Promise<Answer> {
  const { username = '', password = '' } = textsOf(call, ['username', 'password']);
  const { inputs, problems } = inputsOf(token, [call.body ?? {}]);
  if (problems.length > 0) throw new InvalidInput(problems);
  const input = Object.fromEntries(SETTINGS.map((name) => [name, inputs[0]![name]]));
  const { made } = await call.graphql<{ made: Provisioned }>(
    `mutation ($username: String!, $password: String!, $input: TokenInput) {
      made: token_provision(username: $username, password: $password, input: $input) {
        id display key token created last_used user_id username ${SETTINGS.join(' ')} } }`,
    { username, password, input },
  );
  const { id, user_id, username: name, ...values } = made;
  const { origin } = call.context.request;
  return new Answer(201, {
    id: Number(id),
    url: `${origin}${token.rest!.path}${id}/`,
    display_url: `${origin}${token.consolePath}${id}/`,
    user: {
      id: Number(user_id),
      url: `${origin}/api/users/users/${user_id}/`,
      display: name,
      username: name,
    },
    ...values,
  });
}

async function preferences({ graphql, context }: Call): Promise<unknown> {
  await signedIn(context, {});
  return (await graphql<{ me: { preferences: unknown } }>('{ me { preferences } }')).me.preferences;
}

async function savePreferences({ graphql, body }: Call): Promise<unknown> {
  const data = body instanceof Form ? Object.fromEntries(body.entries) : (body ?? {});
  const operation = 'mutation ($data: JSON!) { saved: preferences_update(data: $data) }';
  return (await graphql(operation, { data })).saved;
}

export const accountActions: Endpoint[] = [
  {
    method: 'POST',
    path: '/api/users/tokens/provision/',
    summary: 'Issues an API token for a `username` and `password`.',
    answer: provision,
  },
  { method: 'GET', path: '/api/users/config/', summary: 'Your preferences.', answer: preferences },
  {
    method: 'PATCH',
    path: '/api/users/config/',
    summary: 'Merges an object into your preferences.',
    answer: savePreferences,
  },
];
