import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

const TRUE = new Set(['true', 't', 'yes', 'y', 'on', '1']);
const FALSE = new Set(['false', 'f', 'no', 'n', 'off', '0']);

export function parseBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  const word = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  if (TRUE.has(word.trim().toLowerCase())) return true;
  if (FALSE.has(word.trim().toLowerCase())) return false;
  throw new InvalidValue(`Expected true or false, got ${quoted(value)}.`);
}

export const booleanKind: Kind<boolean> = {
  name: 'boolean',
  family: 'boolean',
  sqlType: 'boolean',
  scalar: 'Boolean',
  blank: false,
  parse: parseBoolean,
};

/** True or false; false unless given. */
export function boolean<const O extends ValueOptions<boolean> = object>(
  options?: O,
): Typed<boolean, O, 'blank'> {
  return valueField(booleanKind, options);
}
