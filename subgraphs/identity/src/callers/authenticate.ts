import type { Caller, Runtime } from '@plinth/kit';
import { accessTokenCaller } from '../sign-in/sign-ins.ts';
import { proxyCaller } from '../sso/proxy-header.ts';
import { tokenCaller } from '../tokens/token-caller.ts';
import { anonymousCaller } from './account.ts';
import type { Credentials } from './credentials.ts';
import { unauthenticated } from './refusals.ts';

const JWT = /^eyJ[\w-]*\.[\w-]+\.[\w-]*$/;

/** Who sent a request. Credentials that are present but wrong are an error, never anonymous. */
export async function authenticate(runtime: Runtime, credentials: Credentials): Promise<Caller> {
  const { authorization = '', clientAddress } = credentials;
  // Other schemes, such as Basic, are meant for a proxy in front.
  const [, presented] = /^(?:Bearer|Token)(?:\s+|$)(.*)$/is.exec(authorization.trim()) ?? [];
  if (presented === undefined)
    return (await proxyCaller(runtime, credentials)) ?? anonymousCaller(runtime);
  if (!/^[!-~]+$/.test(presented))
    throw unauthenticated('Send the header as "Authorization: Bearer nbt_<key>.<secret>".');
  if (JWT.test(presented)) return accessTokenCaller(runtime, presented);
  return tokenCaller(runtime, presented, clientAddress);
}
