import { valueField } from '../declare/fields.ts';
import { InvalidValue, quoted } from './kind.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

function check(text: string): string {
  try {
    const known = new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
    // Intl answers an alias with its target, so only a difference in case is corrected.
    return known.toLowerCase() === text.toLowerCase() ? known : text;
  } catch {
    throw new InvalidValue(`${quoted(text)} is not a time zone such as Europe/Amsterdam.`);
  }
}

/** A zone of the IANA time zone database. */
export function timeZone<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('time_zone', { max: 63, ...options }, check), options);
}
