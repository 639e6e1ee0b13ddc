import { valueField } from '../declare/fields.ts';
import { InvalidValue, quoted } from './kind.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

function check(text: string): string {
  if (/^(https?|ftps?):\/\/\S+$/i.test(text) && URL.canParse(text)) return text;
  throw new InvalidValue(`${quoted(text)} is not a URL such as https://example.com/.`);
}

/** A web or FTP address. */
export function url<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('url', { max: 200, ...options }, check), options);
}
