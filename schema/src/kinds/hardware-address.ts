import { sql } from 'drizzle-orm';
import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, parseString, quoted } from './kind.ts';

/** Upper-case pairs joined by colons, from any usual spelling of an address of that many bytes. */
export function canonicalHardwareAddress(text: string, bytes: number): string | undefined {
  const groups = text.trim().split(/[:.-]/);
  const width = (bytes * 2) / groups.length;
  const fits = (group: string): boolean =>
    /^[0-9a-f]+$/i.test(group) &&
    (groups.length > 2 ? group.length <= width : group.length === width);
  if (width % 2 !== 0 || !groups.every(fits)) return undefined;
  const digits = groups.map((group) => group.padStart(width, '0')).join('');
  return digits.toUpperCase().replace(/(..)(?!$)/g, '$1:');
}

function hardwareKind(name: string, sqlType: string, bytes: number, what: string): Kind<string> {
  return {
    name,
    family: 'opaque',
    sqlType,
    scalar: 'String',
    asText: (column) => sql`upper(${column}::text)`,
    parse(value) {
      const address = canonicalHardwareAddress(parseString(value), bytes);
      if (!address) throw new InvalidValue(`${quoted(value)} is not ${what} of ${bytes} bytes.`);
      return address;
    },
  };
}

export const macAddressKind = hardwareKind('mac_address', 'macaddr', 6, 'a MAC address');

export function macAddress<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(macAddressKind, options);
}

/** A Fibre Channel world wide name. */
export function wwn<const O extends ValueOptions<string> = object>(options?: O): Typed<string, O> {
  return valueField(hardwareKind('wwn', 'macaddr8', 8, 'a world wide name'), options);
}
