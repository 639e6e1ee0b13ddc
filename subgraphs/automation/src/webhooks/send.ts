import { isIP, type LookupFunction } from 'node:net';
import { JobFailed } from '@plinth/kit';
import type { Dispatcher } from 'undici';
import { addressesOf, type Resolve, resolveByDns } from './reach.ts';

export type Header = readonly [name: string, value: string];

export interface Outgoing {
  readonly url: string;
  readonly method: string;
  readonly headers: readonly Header[];
  /** Those that may hold credentials, and so do not follow a redirect to another origin. */
  readonly ownHeaders: readonly Header[];
  readonly body?: Buffer;
}

export interface Route {
  readonly allowed: readonly string[];
  readonly proxies?: Readonly<Record<string, string | undefined>>;
  readonly tls?: { readonly rejectUnauthorized: boolean; readonly ca?: Buffer };
  readonly signal?: AbortSignal;
  readonly resolve?: Resolve;
}

export interface Reply {
  readonly status: number;
  /** The start of its body. */
  readonly text: string;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
const KEPT_BYTES = 500;

export function parseUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new JobFailed(`${base ? 'The redirect' : 'The URL'} is not an http or https address.`);
}

/** Connects only to addresses that are allowed. The caller destroys it. */
export async function dispatcherFor(url: URL, route: Route): Promise<Dispatcher> {
  const { Agent, ProxyAgent } = await import('undici');
  const { allowed, proxies, tls, resolve = resolveByDns } = route;
  const checking = addressesOf(url, allowed, resolve);
  const proxy = proxies?.[url.protocol.slice(0, -1)];
  if (proxy) {
    // Behind a proxy, outside names may not resolve here. Only a list of networks needs them to.
    await checking.catch((error: unknown) => {
      if (error instanceof JobFailed || allowed.length > 0) throw error;
    });
    return new ProxyAgent({ uri: proxy, requestTls: tls, proxyTunnel: url.protocol === 'https:' });
  }
  const found = (await checking).map((address) => ({ address, family: isIP(address) }));
  // Resolving again could give another answer than the one that was checked.
  const lookup: LookupFunction = (_, { all }, done) =>
    all ? done(null, found) : done(null, found[0]!.address, found[0]!.family);
  return new Agent({ connect: { ...tls, lookup } });
}

function credentialsOf({ username, password }: URL): Header[] {
  if (!username && !password) return [];
  const pair = Buffer.from(decodeURIComponent(`${username}:${password}`));
  return [['Authorization', `Basic ${pair.toString('base64')}`]];
}

async function exchange(
  url: URL,
  { method, headers, ownHeaders, body }: Outgoing,
  route: Route,
): Promise<Reply & { location?: string }> {
  const dispatcher = await dispatcherFor(url, route);
  const all = [...headers, ...credentialsOf(url), ...ownHeaders];
  const byName = new Map(all.map((header) => [header[0].toLowerCase(), header]));
  try {
    const answer = await dispatcher.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method: method as Dispatcher.HttpMethod,
      // HTTP carries bytes; this sends the UTF-8 of each value.
      headers: Object.fromEntries(
        [...byName.values()].map(([name, value]) => [name, Buffer.from(value).toString('latin1')]),
      ),
      body,
      signal: route.signal,
    });
    let start = Buffer.alloc(0);
    for await (const chunk of answer.body) {
      start = Buffer.concat([start, chunk as Buffer]);
      if (start.length >= KEPT_BYTES) break;
    }
    const text = start.subarray(0, KEPT_BYTES).toString();
    return { status: answer.statusCode, text, location: answer.headers.location?.toString() };
  } finally {
    await dispatcher.destroy();
  }
}

/** Sends a request, and checks the address of each hop before connecting to it. */
export async function send(outgoing: Outgoing, route: Route): Promise<Reply> {
  let [request, url] = [outgoing, parseUrl(outgoing.url)];
  for (let hop = 0; hop <= MAX_REDIRECTS; hop += 1) {
    const { location, ...reply } = await exchange(url, request, route);
    if (!location || !REDIRECTS.includes(reply.status)) return reply;
    const next = parseUrl(location, url);
    if (next.origin !== url.origin) request = { ...request, ownHeaders: [] };
    if (reply.status === 303) request = { ...request, method: 'GET', body: undefined };
    url = next;
  }
  throw new JobFailed(`The receiver redirected more than ${MAX_REDIRECTS} times.`);
}
