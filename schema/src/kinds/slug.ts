import { valueField } from '../declare/fields.ts';
import { InvalidValue, quoted } from './kind.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

function check(text: string): string {
  if (/^[\w-]+$/.test(text)) return text;
  throw new InvalidValue(`${quoted(text)} is no slug: use letters, digits, "-" and "_" only.`);
}

/** A name that is safe in a URL. */
export function slug<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('slug', { max: 100, ...options }, check), options);
}
