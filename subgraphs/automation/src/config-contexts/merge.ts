import { isObject, type Json, type JsonObject } from '@plinth/schema';

/** Objects merge key by key. Anything else replaces what was there, as does an empty object. */
export function deepMerge(lower: JsonObject, higher: JsonObject): JsonObject {
  const merged = new Map<string, Json>(Object.entries(lower));
  for (const [key, value] of Object.entries(higher)) {
    const held = merged.get(key);
    const both = isObject(held) && isObject(value) && Object.keys(value).length > 0;
    merged.set(key, both ? deepMerge(held, value) : value);
  }
  return Object.fromEntries(merged);
}
