import { isObject, type Json, type JsonObject } from '@plinth/schema';

/** Objects merge key by key. Anything else replaces what was there, as does an empty object. */
export function deepMerge(layers: readonly JsonObject[]): JsonObject {
  if (layers.length === 1) return layers[0]!;
  // For each key, the values that count: one, or a run of objects.
  const runs = new Map<string, Json[]>();
  for (const layer of layers) {
    for (const key of Object.keys(layer)) {
      const [value, run] = [layer[key]!, runs.get(key)];
      if (run && isObject(run[0]) && isObject(value) && Object.keys(value).length > 0)
        run.push(value);
      else runs.set(key, [value]);
    }
  }
  return Object.fromEntries(
    Array.from(runs, ([key, run]) => [
      key,
      run.length === 1 ? run[0]! : deepMerge(run as JsonObject[]),
    ]),
  );
}
