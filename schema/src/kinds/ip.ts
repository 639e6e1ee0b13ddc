import { sql } from 'drizzle-orm';
import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { formatIp, type Ip, networkOf, parseIp } from '../values/ip.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

function read(value: unknown, example: string): Ip {
  const ip = typeof value === 'string' ? parseIp(value) : undefined;
  if (!ip) throw new InvalidValue(`Expected a value such as ${example}, got ${quoted(value)}.`);
  return ip;
}

export const ipAddressKind: Kind<string> = {
  name: 'ip_address',
  family: 'network',
  sqlType: 'inet',
  scalar: 'String',
  // inet sorts by network first, which would put 10.0.0.9/24 before 10.0.0.1/32.
  sortKey: (column) => sql`host(${column})::inet`,
  parse: (value) => formatIp(read(value, '192.0.2.1/24')),
};

export const ipNetworkKind: Kind<string> = {
  name: 'ip_network',
  family: 'network',
  sqlType: 'cidr',
  scalar: 'String',
  parseTerm: (value) => formatIp(read(value, '192.0.2.0/24')),
  parse(value) {
    const ip = read(value, '192.0.2.0/24');
    const network = networkOf(ip);
    if (network.value === ip.value) return formatIp(ip);
    throw new InvalidValue(`${formatIp(ip)} has host bits set. Did you mean ${formatIp(network)}?`);
  },
};

/** An address with its prefix length. */
export function ipAddress<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(ipAddressKind, options);
}

/** A network, with no host bits set. */
export function ipNetwork<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(ipNetworkKind, options);
}
