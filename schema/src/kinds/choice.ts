import type { ChoiceSet } from '../declare/choices.ts';
import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted } from './kind.ts';

const LISTED_CHOICES = 12;

export function choiceKind<T extends string | number>(choices: ChoiceSet<T>, blank?: T): Kind<T> {
  const numeric = typeof choices.options[0]?.value === 'number';
  const values = choices.options.map((option) => option.value);
  const more = values.length > LISTED_CHOICES ? `, … (${values.length} in all)` : '';
  const hint = `Choose from ${values.slice(0, LISTED_CHOICES).join(', ')}${more}.`;
  return {
    name: 'choice',
    family: numeric ? 'number' : 'text',
    sqlType: numeric ? 'integer' : 'text',
    scalar: numeric ? 'Int' : 'String',
    choices,
    blank,
    parse(value) {
      const plain = typeof value === 'string' || typeof value === 'number';
      const option = plain ? choices.find(value) : undefined;
      if (!option) throw new InvalidValue(`${quoted(value)} is not a choice. ${hint}`);
      return option.value;
    },
  };
}

/** One value of a set. With `nullable: false` and no default, "none" is the empty text. */
export function choice<T extends string | number, const O extends ValueOptions<T> = object>(
  choices: ChoiceSet<T>,
  options?: O,
): Typed<T, O> {
  const mayBeEmpty = options?.nullable === false && options.default === undefined;
  return valueField(choiceKind(choices, mayBeEmpty ? ('' as T) : undefined), options);
}
