import type { Caller, Runtime } from '@plinth/kit';
import { tokenCaller } from '../tokens/token-caller.ts';
import { anonymousCaller } from './account.ts';
import { unauthenticated } from './refusals.ts';

export interface Credentials {
  readonly authorization?: string;
  /** The client's address, as far as trusted proxies vouch for it. */
  readonly clientAddress?: string;
  /** The address at the other end of the socket. */
  readonly peerAddress?: string;
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
}

/** Who sent a request. Credentials that are present but wrong are an error, never anonymous. */
export async function authenticate(runtime: Runtime, credentials: Credentials): Promise<Caller> {
  const { authorization = '', clientAddress } = credentials;
  // Other schemes, such as Basic, are meant for a proxy in front.
  const [, presented] = /^(?:Bearer|Token)(?:\s+|$)(.*)$/is.exec(authorization.trim()) ?? [];
  if (presented === undefined) return anonymousCaller(runtime);
  if (!/^[!-~]+$/.test(presented))
    throw unauthenticated('Send the header as "Authorization: Bearer nbt_<key>.<secret>".');
  return tokenCaller(runtime, presented, clientAddress);
}
