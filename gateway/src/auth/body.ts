import { invalid } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import type { Call } from '../rest/endpoint.ts';
import { Form } from '../rest/form.ts';

/** Named values of a JSON or form body. They may be credentials, so no complaint repeats one. */
export function textsOf<const Name extends string>(
  { body = {} }: Call,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const fields = body instanceof Form ? Object.fromEntries(body.entries) : body;
  if (!isObject(fields)) throw invalid(undefined, 'Expected a JSON object or a form.');
  const texts: Partial<Record<Name, string>> = {};
  for (const name of names) {
    const value = fields[name];
    if (typeof value === 'string') texts[name] = value;
    else if (value !== undefined && value !== null) throw invalid(name, 'Expected text.');
  }
  return texts;
}
