import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, storable } from './kind.ts';

const credentialKind: Kind<string> = {
  name: 'credential',
  family: 'opaque',
  sqlType: 'text',
  scalar: 'String',
  parse(value) {
    if (typeof value !== 'string') throw new InvalidValue('Expected text.');
    return storable(value);
  },
};

/** A password or the like. It is taken exactly as given, and no complaint repeats it. */
export function credential<const O extends ValueOptions<string> = object>(
  options?: O,
): Typed<string, O> {
  return valueField(credentialKind, options);
}
