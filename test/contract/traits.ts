import { columnsBehind, type Model } from '@plinth/schema';
import type { Fields } from '../harness/index.ts';

/** Creating these takes an upload or key material, so the tests of their subgraphs do it. */
export const NEEDS_MORE_THAN_FIELDS = new Set([
  'extras.imageattachment',
  'secrets.secret',
  'secrets.userkey',
]);

function plainTexts(model: Model) {
  return [...model.columns.values()].filter(
    ({ kind, readOnly, hidden }) =>
      ['text', 'markdown'].includes(kind.name) && !readOnly && !hidden,
  );
}

/** A field that takes any word. */
export function editableText(model: Model) {
  const names = plainTexts(model).map(({ name }) => name);
  return ['description', 'name', 'comments'].find((name) => names.includes(name));
}

export function searchedText(model: Model) {
  const searched = plainTexts(model).filter(({ searchWeight }) => searchWeight !== undefined);
  return ['description', 'name', 'comments'].find((name) =>
    searched.some((one) => one.name === name),
  );
}

/** Whether the stored row has a whole natural key, of fields that a writer gives. */
export function hasKey(model: Model, row: Fields) {
  const isSet = (name: string) =>
    !model.fields.get(name)?.readOnly && row[columnsBehind(model, name).at(-1)!] !== null;
  return (
    !!model.naturalKey ||
    model.unique.some(
      ({ fields, nullsEqual = [], when }) =>
        !when && fields.every((name) => nullsEqual.includes(name) || isSet(name)),
    )
  );
}
