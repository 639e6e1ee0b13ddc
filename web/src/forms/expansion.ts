import { settings } from '../catalog/catalog.ts';
import type { Field } from '../catalog/types.ts';
import { type Drafts, refusal, slugOf } from './drafts.ts';
import { expandPattern, hasPattern } from './patterns.ts';

const PATTERNED = ['name', 'label', 'address', 'prefix', 'position', 'vid', 'model'];

export function patternedFields(fields: readonly Field[], drafts: Drafts): Field[] {
  return fields.filter(
    ({ name, kind }) =>
      PATTERNED.includes(name) && kind !== 'markdown' && hasPattern(String(drafts[name] ?? '')),
  );
}

/** One set of drafts for each name that the form's patterns stand for. */
export function expandDrafts(fields: readonly Field[], drafts: Drafts): Drafts[] {
  const series = patternedFields(fields, drafts).map(({ name, kind }) => {
    const text = String(drafts[name]);
    const radix = kind.startsWith('ip_') && text.includes(':') ? 16 : 10;
    try {
      return { name, texts: expandPattern(text, settings.max_pattern_size, radix) };
    } catch (error) {
      throw refusal([{ field: name, message: (error as Error).message }]);
    }
  });
  const [first] = series;
  if (!first) return [drafts];
  const odd = series.find(({ texts }) => texts.length !== first.texts.length);
  if (odd) {
    const message = `This pattern gives ${odd.texts.length} values, but that of the ${first.name} gives ${first.texts.length}.`;
    throw refusal([{ field: odd.name, message }]);
  }
  return first.texts.map((text, place) => ({
    ...drafts,
    ...(drafts.slug && { slug: slugOf(text) }),
    ...Object.fromEntries(series.map(({ name, texts }) => [name, texts[place]!])),
  }));
}
