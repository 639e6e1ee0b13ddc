/** An address with a prefix length. `value` keeps its host bits. */
export interface Ip {
  readonly family: 4 | 6;
  readonly value: bigint;
  readonly length: number;
}

export function bitsOf(family: 4 | 6): number {
  return family === 4 ? 32 : 128;
}

function parseV4(text: string): bigint | undefined {
  const octets = text.split('.');
  const valid = (octet: string): boolean => /^(0|[1-9]\d{0,2})$/.test(octet) && Number(octet) < 256;
  if (octets.length !== 4 || !octets.every(valid)) return undefined;
  return BigInt(octets.reduce((sum, octet) => sum * 256 + Number(octet), 0));
}

function parseV6(text: string): bigint | undefined {
  if (text.includes('.')) {
    const cut = text.lastIndexOf(':') + 1;
    const tail = parseV4(text.slice(cut));
    if (tail === undefined || text.slice(0, cut).includes('.')) return undefined;
    return parseV6(
      `${text.slice(0, cut)}${(tail >> 16n).toString(16)}:${(tail & 0xffffn).toString(16)}`,
    );
  }
  const [head = [], tail, extra] = text.split('::').map((half) => (half ? half.split(':') : []));
  const missing = 8 - head.length - (tail?.length ?? 0);
  if (extra || (tail ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...head, ...Array<string>(missing).fill('0'), ...(tail ?? [])];
  if (!groups.every((group) => /^[0-9a-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

function parseLength(text: string, family: 4 | 6): number | undefined {
  if (/^\d{1,3}$/.test(text)) return Number(text) <= bitsOf(family) ? Number(text) : undefined;
  const mask = family === 4 ? parseV4(text)?.toString(2).padStart(32, '0') : undefined;
  return mask && /^1*0*$/.test(mask) ? mask.lastIndexOf('1') + 1 : undefined;
}

/** Reads `192.0.2.1/24`, `192.0.2.1/255.255.255.0` or `2001:db8::1`. A bare address is one host. */
export function parseIp(text: string): Ip | undefined {
  const [address = '', mask, extra] = text.trim().split('/');
  const family = address.includes(':') ? 6 : 4;
  const value = family === 4 ? parseV4(address) : parseV6(address);
  const length = mask === undefined ? bitsOf(family) : parseLength(mask, family);
  if (value === undefined || length === undefined || extra !== undefined) return undefined;
  return { family, value, length };
}

/** The address alone, spelled as PostgreSQL does. */
export function formatHost({ family, value }: Pick<Ip, 'family' | 'value'>): string {
  const dotted = (): string =>
    [24n, 16n, 8n, 0n].map((shift) => (value >> shift) & 0xffn).join('.');
  if (family === 4) return dotted();
  if (value >> 32n === 0xffffn) return `::ffff:${dotted()}`;
  if (value >> 32n === 0n && value > 0xffffn) return `::${dotted()}`;
  const groups = Array.from(
    { length: 8 },
    (_, index) => (value >> BigInt(112 - index * 16)) & 0xffffn,
  );
  const full = groups.map((group) => group.toString(16)).join(':');
  const zeros = (run: RegExpExecArray): number => run[0].replaceAll(':', '').length;
  const [longest] = [...full.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)].sort(
    (a, b) => zeros(b) - zeros(a),
  );
  if (!longest) return full;
  return `${full.slice(0, longest.index)}::${full.slice(longest.index + longest[0].length)}`;
}

export function formatIp(ip: Ip): string {
  return `${formatHost(ip)}/${ip.length}`;
}

/** How many addresses the network holds. */
export function sizeOf({ family, length }: Pick<Ip, 'family' | 'length'>): bigint {
  return 1n << BigInt(bitsOf(family) - length);
}

/** The network that the address lies in. */
export function networkOf(ip: Ip): Ip {
  return { ...ip, value: ip.value - (ip.value % sizeOf(ip)) };
}
