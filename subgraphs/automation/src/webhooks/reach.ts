import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { JobFailed, listSetting, type Setting, setting } from '@plinth/kit';
import { type Ip, networkOf, parseIp } from '@plinth/schema';
import { z } from 'zod';

export const WEBHOOK_NETWORKS: Setting<string[]> = setting(
  'WEBHOOK_NETWORKS',
  listSetting
    .pipe(z.array(z.string().refine(parseIp, 'Expected an address or a network')))
    .default([]),
  'The networks that webhooks and the buckets of data sources may be in, separated by commas; any unless given. Link-local addresses stay refused unless a link-local network is listed.',
);

/** Link-local networks, where clouds serve credentials, and addresses that name no one host. */
const GUARDED = [
  '169.254.0.0/16',
  'fe80::/10',
  'fd00:ec2::/32',
  '100.100.100.200',
  '0.0.0.0/8',
  '::',
  '224.0.0.0/3',
  'ff00::/8',
].map((text) => parseIp(text)!);

/** IPv6 networks whose last 32 bits are an IPv4 address. */
const CARRYING_V4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((text) => parseIp(text)!);

function within(inner: Ip, outer: Ip): boolean {
  if (inner.family !== outer.family || inner.length < outer.length) return false;
  return networkOf({ ...inner, length: outer.length }).value === networkOf(outer).value;
}

export function mayReach(address: string, allowed: readonly string[]): boolean {
  const given = parseIp(address.replace(/%.*/, ''));
  if (!given) return false;
  const ip: Ip = CARRYING_V4.some((network) => within(given, network))
    ? { family: 4, value: given.value & 0xffff_ffffn, length: 32 }
    : given;
  const listed = allowed.map((text) => parseIp(text)!).filter((network) => within(ip, network));
  const guard = GUARDED.find((network) => within(ip, network));
  if (guard) return listed.some((network) => within(network, guard));
  return allowed.length === 0 || listed.length > 0;
}

export type Resolve = (host: string) => Promise<string[]>;

export const resolveByDns: Resolve = async (host) =>
  (await lookup(host, { all: true })).map(({ address }) => address);

/** The addresses of the URL's host, all of which are allowed. Connect to these and no others. */
export async function addressesOf(
  { hostname }: URL,
  allowed: readonly string[],
  resolve: Resolve,
): Promise<string[]> {
  const host = hostname.replace(/^\[|\]$/g, '');
  const addresses = isIP(host) ? [host] : await resolve(host);
  const refused = addresses.find((address) => !mayReach(address, allowed));
  if (refused === undefined) return addresses;
  throw new JobFailed(`${WEBHOOK_NETWORKS.name} does not let Plinth reach ${refused}.`);
}
