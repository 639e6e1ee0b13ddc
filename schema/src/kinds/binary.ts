import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, parseString } from './kind.ts';

const binaryKind: Kind<string> = {
  name: 'binary',
  family: 'opaque',
  sqlType: 'bytea',
  scalar: 'String',
  parse(value) {
    const hex = parseString(value);
    if (/^\\x[0-9a-f]*$/.test(hex) && hex.length % 2 === 0) return hex;
    throw new InvalidValue('Expected bytes as \\x followed by pairs of hex digits.');
  },
};

/** Bytes. In a row they are PostgreSQL's hex text (`\x…`), so that rows stay JSON. */
export function binary<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(binaryKind, options);
}
