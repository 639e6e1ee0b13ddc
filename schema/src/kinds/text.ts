import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, parseString } from './kind.ts';

export const NATURAL_COLLATION = 'natural_sort';

export interface TextOptions extends ValueOptions<string> {
  readonly max?: number;
  /** Sorts `eth2` before `eth10`. */
  readonly natural?: boolean;
  /** A pattern that the whole text must match, and the sentence that says so. */
  readonly format?: readonly [pattern: RegExp, message: string];
}

export type TextField<O> = Typed<string, O, 'blank'>;

/** The base of every kind that is stored as text. `check` sees trimmed text that is not empty. */
export function textKind(
  name: string,
  { max, natural, format }: TextOptions = {},
  check: (text: string) => string = (text) => text,
): Kind<string> {
  return {
    name,
    family: 'text',
    sqlType: 'text',
    scalar: 'String',
    blank: '',
    collation: natural ? NATURAL_COLLATION : undefined,
    limits: { maxLength: max },
    parseTerm: parseString,
    parse(value) {
      const text = parseString(value).trim();
      if (text === '') return text;
      if (max !== undefined && text.length > max && [...text].length > max) {
        throw new InvalidValue(`At most ${max} characters fit; this has ${[...text].length}.`);
      }
      if (format && !format[0].test(text)) throw new InvalidValue(format[1]);
      return check(text);
    },
  };
}

/** One line of text. */
export function text<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('text', options), options);
}

/** Prose, rendered as Markdown. */
export function markdown<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('markdown', options), options);
}

/** Several lines that are shown as written, such as a template. */
export function code<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('code', options), options);
}
