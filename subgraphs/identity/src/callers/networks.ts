import { networkOf, parseIp } from '@plinth/schema';

/** Whether the address lies in one of the networks. A dual-stack socket's `::ffff:` is ignored. */
export function isWithin(address: string | undefined, networks: readonly string[]): boolean {
  const ip = parseIp(address?.replace(/^::ffff:(?=\d+\.)|%.*$/gi, '') ?? '');
  return networks.some((text) => {
    const network = parseIp(text);
    if (!ip || network?.family !== ip.family) return false;
    return networkOf({ ...ip, length: network.length }).value === networkOf(network).value;
  });
}
