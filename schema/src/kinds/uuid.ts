import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, parseString, quoted } from './kind.ts';

export const uuidKind: Kind<string> = {
  name: 'uuid',
  family: 'opaque',
  sqlType: 'uuid',
  scalar: 'UUID',
  parse(value) {
    const digits = parseString(value).trim().toLowerCase().replaceAll('-', '');
    if (!/^[0-9a-f]{32}$/.test(digits)) throw new InvalidValue(`${quoted(value)} is not a UUID.`);
    return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  },
};

export function uuid<const O extends ValueOptions<string> = object>(options?: O): Typed<string, O> {
  return valueField(uuidKind, options);
}
