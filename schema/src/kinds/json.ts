import { type Typed, type ValueOptions, valueField } from '../declare/fields.ts';
import { InvalidValue, type Kind, quoted, storable } from './kind.ts';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type JsonObject = Record<string, Json>;

const MAX_DEPTH = 100;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function check(value: unknown, depth: number): void {
  if (depth > MAX_DEPTH) throw new InvalidValue(`JSON may nest at most ${MAX_DEPTH} levels deep.`);
  if (typeof value === 'string') storable(value);
  if (typeof value !== 'object' || value === null) return;
  for (const [key, item] of Object.entries(value)) {
    storable(key);
    check(item, depth + 1);
  }
}

export const jsonKind: Kind<Json> = {
  name: 'json',
  family: 'json',
  sqlType: 'jsonb',
  scalar: 'JSON',
  parse(value) {
    check(value, 0);
    return value as Json;
  },
};

/** Any JSON value. */
export function json<const O extends ValueOptions<Json> = object>(options?: O): Typed<Json, O> {
  return valueField(jsonKind, options);
}

/** JSON whose top level is an object. */
export function jsonObject<const O extends ValueOptions<JsonObject> = object>(
  options?: O,
): Typed<JsonObject, O> {
  const parse = (value: unknown): JsonObject => {
    if (!isObject(value)) throw new InvalidValue(`Expected a JSON object, got ${quoted(value)}.`);
    return jsonKind.parse(value) as JsonObject;
  };
  return valueField({ ...jsonKind, parseTerm: (value) => jsonKind.parse(value), parse }, options);
}
