import { type Typed, type ValueField, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

export function listKind<T>(item: Kind<T>): Kind<T[]> {
  return {
    name: 'list',
    family: 'list',
    sqlType: `${item.sqlType}[]`,
    scalar: item.scalar,
    item,
    parse(value) {
      if (!Array.isArray(value)) throw new InvalidValue(`Expected a list, got ${quoted(value)}.`);
      return value.map((entry: unknown) => {
        if (entry === null) throw new InvalidValue('A list cannot hold null.');
        return item.parse(entry);
      });
    },
  };
}

/** A list of values of one kind. A required one cannot be empty. */
export function listOf<T, const O extends ValueOptions<readonly NonNullable<T>[]> = object>(
  item: ValueField<T>,
  options?: O,
): Typed<NonNullable<T>[], O> {
  return valueField(listKind(item.kind as Kind<NonNullable<T>>), options);
}
