import { valueField } from '../declare/fields.ts';
import { type TextField, textKind, type TextOptions } from './text.ts';

/** An uploaded image. The column holds its path in the media store. */
export function image<const O extends TextOptions = object>(options?: O): TextField<O> {
  return valueField(textKind('image', options), options);
}
