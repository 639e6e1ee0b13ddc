import { bitsOf, formatHost, formatIp, networkOf, parseIp, sizeOf } from '@plinth/schema/ip';
import { marked } from '../protocol.ts';
import { braces, type Dict, isDict, listOf, order, padded, str, TemplateFault } from './python.ts';

/** Methods take whatever a template gives them. */
export type Method = (...given: never[]) => unknown;
export type Members = Readonly<Record<string, unknown>>;

/** The attributes of netaddr's `IPNetwork` and `IPAddress` that templates use. */
export function ipMembers(text: string): Members {
  const ip = parseIp(text);
  if (!ip) return {};
  const address = (value: bigint): string =>
    marked(formatHost({ family: ip.family, value }), 'address');
  const [first, size] = [networkOf(ip).value, sizeOf(ip)];
  const [count, bits] = ip.family === 4 ? [4, 8] : [8, 16];
  const word = (place: number): number =>
    Number(BigInt.asUintN(bits, ip.value >> BigInt(bits * (count - 1 - place))));
  return {
    ip: address(ip.value),
    version: ip.family,
    prefixlen: ip.length,
    size: Number(size),
    network: address(first),
    broadcast: ip.family === 4 && size <= 2n ? null : address(first + size - 1n),
    netmask: address((1n << BigInt(bitsOf(ip.family))) - size),
    hostmask: address(size - 1n),
    cidr: marked(formatIp(networkOf(ip)), 'network'),
    words: Array.from({ length: count }, (_, place) => word(place)),
  };
}

export function momentMembers(text: string): Members {
  const [, Y = '', m = '', d = '', H = '00', M = '00', S = '00'] =
    /^(\d+)-(\d+)-(\d+)(?: (\d+):(\d+):(\d+))?/.exec(text) ?? [];
  const named = (options: Intl.DateTimeFormatOptions): string =>
    new Date(`${Y}-${m}-${d}`).toLocaleDateString('en-US', { ...options, timeZone: 'UTC' });
  const codes = (): Dict => ({
    ...{ Y, m, d, H, M, S, y: Y.slice(2), F: `${Y}-${m}-${d}`, T: `${H}:${M}:${S}` },
    ...{ b: named({ month: 'short' }), B: named({ month: 'long' }) },
    ...{ a: named({ weekday: 'short' }), A: named({ weekday: 'long' }) },
    ...{ Z: 'UTC', z: '+0000', '%': '%' },
  });
  const [year, month, day, hour, minute, second] = [Y, m, d, H, M, S].map(Number);
  return {
    ...{ year, month, day, hour, minute, second },
    date: () => marked(`${Y}-${m}-${d}`, 'moment'),
    isoformat: () => text.replace(' ', 'T'),
    strftime: (format: string) =>
      format.replace(/%(.)/g, (whole, code: string) => str(codes()[code] ?? whole)),
  };
}

/** Python's methods of text that the engine lacks. */
export function textMembers(text: string): Members {
  const around = (separator: string, at: number): string[] => [
    text.slice(0, at),
    separator,
    text.slice(at + separator.length),
  ];
  return {
    format: (...given: unknown[]) => braces(text, given),
    join: (items: unknown) => listOf(items).map(str).join(text),
    zfill: (width: number) => padded(text, width, '=', '0'),
    ljust: (width: number, fill?: string) => padded(text, width, '<', fill),
    rjust: (width: number, fill?: string) => padded(text, width, '>', fill),
    center: (width: number, fill?: string) => padded(text, width, '^', fill),
    removeprefix: (start: string) => (text.startsWith(start) ? text.slice(start.length) : text),
    removesuffix: (end: string) =>
      text.endsWith(end) ? text.slice(0, text.length - end.length) : text,
    partition: (at: string) => (text.includes(at) ? around(at, text.indexOf(at)) : [text, '', '']),
    rpartition: (at: string) =>
      text.includes(at) ? around(at, text.lastIndexOf(at)) : ['', '', text],
    rsplit(at = ' ', most = Infinity) {
      const parts = text.split(at);
      const cut = most < 0 ? 0 : parts.length - most;
      return cut > 1 ? [parts.slice(0, cut).join(at), ...parts.slice(cut)] : parts;
    },
  };
}

/** The methods that change a list or a dictionary in place. */
export function mutators(held: unknown): Members {
  if (isDict(held)) {
    return {
      update: (more: Dict) => void Object.assign(held, more),
      setdefault: (key: string, value: unknown = null) =>
        Object.hasOwn(held, key) ? held[key] : (held[key] = value),
      pop(key: string, fallback: unknown = null) {
        const value = Object.hasOwn(held, key) ? held[key] : fallback;
        delete held[key];
        return value;
      },
    };
  }
  const items = listOf(held);
  return {
    append: (item: unknown) => void items.push(item),
    extend: (more: unknown) => listOf(more).forEach((item) => items.push(item)),
    insert: (place: number, item: unknown) => void items.splice(place, 0, item),
    pop: (place = -1) => items.splice(place, 1)[0],
    sort: () => void items.sort(order),
    remove(item: unknown) {
      if (!items.includes(item)) throw new TemplateFault(`The list does not hold ${str(item)}.`);
      items.splice(items.indexOf(item), 1);
    },
  };
}
