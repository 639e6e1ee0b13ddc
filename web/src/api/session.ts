export interface Problem {
  readonly index?: number | null;
  readonly field?: string | null;
  readonly message: string;
}

interface GraphqlError {
  readonly message: string;
  readonly extensions?: { readonly code?: string; readonly problems?: Problem[] };
}

/** What the server refused, or the failure to reach it (`UNAVAILABLE`). */
export class ApiError extends Error {
  readonly code: string;
  readonly problems: readonly Problem[];

  constructor({ message, extensions }: GraphqlError) {
    super(message);
    this.code = extensions?.code ?? 'UNKNOWN';
    this.problems = extensions?.problems ?? [];
  }
}

export const unreachable = (): ApiError =>
  new ApiError({ message: 'Plinth cannot be reached.', extensions: { code: 'UNAVAILABLE' } });

export const ENDPOINT = '/graphql/';
const TOKENS = '{ access_token expires_in }';
const MARGIN_SECONDS = 20;

type Tokens = { access_token: string; expires_in: number };
type Fetch = (url: RequestInfo | URL, init?: RequestInit) => Promise<Response>;

/** In memory only. The refresh token is in a cookie that scripts cannot read. */
let access: { token: string; renewAt: number } | undefined;
let renewal: Promise<boolean> | undefined;
let whenEnded = (): void => {};

export async function post<T>(
  send: Fetch,
  query: string,
  variables?: object,
): Promise<{ data: T; requestId: string }> {
  const response = await send(ENDPOINT, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  }).catch(() => Promise.reject(unreachable()));
  const answer = (await response.json().catch(() => Promise.reject(unreachable()))) as {
    data: T;
    errors?: GraphqlError[];
  };
  if (answer.errors?.[0]) throw new ApiError(answer.errors[0]);
  return { data: answer.data, requestId: response.headers.get('x-request-id') ?? '' };
}

function keep({ access_token, expires_in }: Tokens): void {
  const seconds = Math.max(expires_in - MARGIN_SECONDS, expires_in / 2);
  access = { token: access_token, renewAt: Date.now() + seconds * 1000 };
}

async function exchangeCookie(): Promise<boolean> {
  try {
    keep(
      (await post<{ tokens: Tokens }>(fetch, `mutation { tokens: auth_refresh ${TOKENS} }`)).data
        .tokens,
    );
    return true;
  } catch (error) {
    if ((error as ApiError).code !== 'UNAUTHENTICATED') throw error;
    const wasSignedIn = !!access;
    access = undefined;
    if (wasSignedIn) whenEnded();
    return false;
  }
}

/** A refresh token works once and tabs share it, so they take turns where the browser lets them. */
export function resumeSignIn(): Promise<boolean> {
  const inTurn = async (): Promise<boolean> =>
    'locks' in navigator
      ? navigator.locks.request('plinth-refresh', exchangeCookie)
      : exchangeCookie();
  return (renewal ??= inTurn().finally(() => (renewal = undefined)));
}

export function onSignInEnded(listener: () => void): void {
  whenEnded = listener;
}

export async function signIn(username: string, password: string): Promise<void> {
  const { data } = await post<{ tokens: Tokens }>(
    fetch,
    `mutation ($username: String!, $password: String!) {
      tokens: auth_sign_in(username: $username, password: $password, cookie: true) ${TOKENS} }`,
    { username, password },
  );
  keep(data.tokens);
}

/** The value of the `Authorization` header; nothing for a caller who has not signed in. */
export async function authorization(): Promise<string | undefined> {
  if (access && Date.now() > access.renewAt) await resumeSignIn();
  return access && `Bearer ${access.token}`;
}

/** `fetch` in the user's name. A token that was revoked early gets one renewal. */
export const authorisedFetch: Fetch = async (url, init) => {
  const attempt = async (): Promise<Response> => {
    const [headers, value] = [new Headers(init?.headers), await authorization()];
    if (value && !headers.has('authorization')) headers.set('authorization', value);
    return fetch(url, { ...init, headers });
  };
  const response = await attempt();
  if (!access || ![401, 403].includes(response.status)) return response;
  const lapsed = (await response.clone().text()).includes('UNAUTHENTICATED');
  return lapsed && (await resumeSignIn()) ? attempt() : response;
};

export async function signOut(): Promise<void> {
  await post(authorisedFetch, 'mutation { auth_logout }');
  location.assign('/login/');
}
