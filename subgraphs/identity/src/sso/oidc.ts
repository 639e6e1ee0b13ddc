import { type Context, PlinthError, type Runtime, setting, type Settings } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import type { Configuration } from 'openid-client';
import { z } from 'zod';
import { clearCookie, type Cookie, readCookie, setCookie } from '../callers/cookies.ts';
import { unauthenticated } from '../callers/refusals.ts';
import { audited, Refused } from '../sign-in/attempts.ts';
import type { Person } from '../sign-in/sign-ins.ts';
import { sign, verify } from '../sign-in/signing.ts';
import { admit } from './admit.ts';
import type { RemotePerson } from './membership.ts';
import { defineProvider } from './provider.ts';

const isSafe = (url: string): boolean =>
  /^(https:|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$))/.test(url);

const OIDC_ISSUER = setting(
  'OIDC_ISSUER',
  z.url().refine(isSafe, 'Only a provider on this machine may do without HTTPS').optional(),
  'The URL of the OpenID Connect provider. Unset turns OpenID Connect off.',
);
const OIDC_CLIENT_ID = setting(
  'OIDC_CLIENT_ID',
  z.string().default('plinth'),
  'The ID under which the provider knows Plinth.',
);
const OIDC_CLIENT_SECRET = setting(
  'OIDC_CLIENT_SECRET',
  z.string().optional(),
  'The secret of OIDC_CLIENT_ID. Unset for a public client.',
);
const OIDC_SCOPES = setting(
  'OIDC_SCOPES',
  z.string().default('openid profile email'),
  'The scopes to ask for, separated by spaces.',
);
const OIDC_USERNAME_CLAIM = setting(
  'OIDC_USERNAME_CLAIM',
  z.string().default('preferred_username'),
  'The claim that names a new user.',
);
const OIDC_GROUPS_CLAIM = setting(
  'OIDC_GROUPS_CLAIM',
  z.string().default('groups'),
  'The claim that lists groups. Dots lead into a nested one, as in realm_access.roles.',
);
const OIDC_LABEL = setting(
  'OIDC_LABEL',
  z.string().default('Single sign-on'),
  'The text of the button on the sign-in page.',
);

// Many providers let people choose their own name, so by default a name proves nothing.
const oidc = defineProvider('oidc', 'OIDC', 'none');

export const OIDC_START_PATH = '/api/v1/auth/oidc/start';
export const OIDC_CALLBACK_PATH = '/api/v1/auth/oidc/callback';

/** Lax, since it must come along when the provider sends the browser back. */
const STATE_COOKIE: Cookie = { name: 'plinth_oidc', sameSite: 'lax' };
const STATE_SECONDS = 600;

interface Pending {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly next: string;
}

export function oidcButtons(settings: Settings): { label: string; url: string }[] {
  return settings.get(OIDC_ISSUER)
    ? [{ label: settings.get(OIDC_LABEL), url: OIDC_START_PATH }]
    : [];
}

async function discover({ settings, log }: Runtime): Promise<Configuration> {
  const issuer = settings.get(OIDC_ISSUER);
  if (!issuer) throw new PlinthError('NOT_FOUND', 'OpenID Connect is not set up here.');
  const client = await import('openid-client');
  const secret = settings.get(OIDC_CLIENT_SECRET);
  try {
    return await client.discovery(
      new URL(issuer),
      settings.get(OIDC_CLIENT_ID),
      undefined,
      secret ? client.ClientSecretBasic(secret) : client.None(),
      { timeout: 10, execute: issuer.startsWith('http:') ? [client.allowInsecureRequests] : [] },
    );
  } catch (error) {
    log.error({ problem: (error as Error).message }, 'The OpenID Connect provider cannot be used');
    throw new PlinthError('UNAVAILABLE', 'The sign-in provider cannot be reached.');
  }
}

/** Discovery is kept once it has worked. */
function discovered(runtime: Runtime): () => Promise<Configuration> {
  let configuration: Configuration | undefined;
  return async () => (configuration ??= await discover(runtime));
}

/** Only a path of this site, so that a crafted link cannot send a signed-in user elsewhere. */
const localPath = (next: string): string => (/^\/(?![/\\])[!-~]{0,2000}$/.test(next) ? next : '/');

/** The provider's page to send the browser to. What the answer must match goes into a cookie. */
export async function beginOidc(context: Context, next: string): Promise<string> {
  const { runtime, request } = context;
  const configuration = await runtime.use(discovered)();
  const client = await import('openid-client');
  const pending: Pending = {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
    next: localPath(next),
  };
  const signed = await sign(runtime, 'state', { ...pending }, STATE_SECONDS);
  setCookie(context, STATE_COOKIE, signed, STATE_SECONDS);
  return client.buildAuthorizationUrl(configuration, {
    redirect_uri: request.origin + OIDC_CALLBACK_PATH,
    scope: runtime.settings.get(OIDC_SCOPES),
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(pending.verifier),
    code_challenge_method: 'S256',
  }).href;
}

type Claims = Readonly<Record<string, unknown>> & { sub: string };

async function claimsFor(context: Context, query: string, pending: Pending): Promise<Claims> {
  const configuration = await context.runtime.use(discovered)();
  const client = await import('openid-client');
  try {
    const url = new URL(`${context.request.origin}${OIDC_CALLBACK_PATH}?${query}`);
    const tokens = await client.authorizationCodeGrant(configuration, url, {
      expectedState: pending.state,
      expectedNonce: pending.nonce,
      pkceCodeVerifier: pending.verifier,
    });
    const claims = tokens.claims()!;
    if (!configuration.serverMetadata().userinfo_endpoint) return claims;
    return {
      ...(await client.fetchUserInfo(configuration, tokens.access_token, claims.sub)),
      ...claims,
    };
  } catch (error) {
    // The error's cause holds the provider's whole answer, so only its summary is kept.
    const { message, error: code = '' } = error as Error & { error?: string };
    const reason = `${message} ${code.replace(/\W/g, '').slice(0, 50)}`.trim();
    throw new Refused('', reason, 'The provider did not confirm this sign-in. Start again.');
  }
}

function personFrom(settings: Settings, claims: Claims): RemotePerson {
  const claim = (name: string): unknown =>
    claims[name] ??
    name.split('.').reduce<unknown>((at, step) => (isObject(at) ? at[step] : undefined), claims);
  const texts = (name: string): string[] =>
    [claim(name)].flat().filter((value) => typeof value === 'string');
  const usernameClaim = settings.get(OIDC_USERNAME_CLAIM);
  const [username] = texts(usernameClaim);
  if (!username) throw new Refused('', `The provider sent no ${usernameClaim} claim.`);
  if (usernameClaim === 'email' && String(claims.email_verified) === 'false')
    throw new Refused(username, 'The provider has not verified this email address.');
  return {
    subject: `${String(claims.iss)} ${claims.sub}`,
    username,
    first_name: texts('given_name')[0],
    last_name: texts('family_name')[0],
    email: texts('email')[0],
    groups: texts(settings.get(OIDC_GROUPS_CLAIM)),
  };
}

/** Takes the query string with which the provider sent the browser back. */
export async function finishOidc(
  context: Context,
  query: string,
): Promise<{ person: Person; next: string }> {
  const signed = readCookie(context, STATE_COOKIE);
  if (!signed) throw unauthenticated('This sign-in began in another browser, or too long ago.');
  clearCookie(context, STATE_COOKIE);
  const pending = await verify<Pending>(context.runtime, 'state', signed);
  const person = await audited(context, oidc.name, async () => {
    const claims = await claimsFor(context, query, pending);
    return admit(context, oidc, personFrom(context.runtime.settings, claims));
  });
  return { person, next: pending.next };
}
