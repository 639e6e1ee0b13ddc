import { valueField } from '../declare/fields.ts';
import { InvalidValue, quoted } from './kind.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

function check(text: string): string {
  if (/^[0-9a-f]{6}$/.test(text)) return text;
  throw new InvalidValue(
    `${quoted(text)} is no colour: use six lower-case hex digits, as in 00ff00.`,
  );
}

/** A colour as six hexadecimal digits. */
export function color<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('color', { max: 6, ...options }, check), options);
}
