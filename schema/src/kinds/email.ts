import { valueField } from '../declare/fields.ts';
import { InvalidValue, quoted } from './kind.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

function check(text: string): string {
  if (/^[^\s@]+@(localhost|[^\s@.]+(\.[^\s@.]+)+)$/.test(text)) return text;
  throw new InvalidValue(`${quoted(text)} is not an email address.`);
}

/** An email address. */
export function email<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('email', { max: 254, ...options }, check), options);
}
