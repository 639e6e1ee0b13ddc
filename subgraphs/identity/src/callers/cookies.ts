import type { Context } from '@plinth/kit';
import { parse, serialize } from 'cookie';

export interface Cookie {
  readonly name: string;
  readonly sameSite: 'strict' | 'lax';
}

export function readCookie({ request }: Context, { name }: Cookie): string | undefined {
  return parse(request.http?.header('cookie') ?? '')[name] || undefined;
}

/** Without `maxAge`, in seconds, the cookie ends with the browser's session. */
export function setCookie(
  { request }: Context,
  { name, sameSite }: Cookie,
  value: string,
  maxAge?: number,
): void {
  const secure = request.origin.startsWith('https:');
  request.http?.addHeader(
    'set-cookie',
    serialize(name, value, { path: '/', httpOnly: true, sameSite, secure, maxAge }),
  );
}

export function clearCookie(context: Context, cookie: Cookie): void {
  if (readCookie(context, cookie)) setCookie(context, cookie, '', 0);
}

/** Marks the answer as holding a credential, which no cache may keep. */
export function doNotStore({ request }: Context): void {
  request.http?.addHeader('cache-control', 'no-store');
}
