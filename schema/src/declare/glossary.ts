import { wordsOf } from './labels.ts';
import type { Model } from './model.ts';

/** Descriptions of fields that mean the same wherever they appear. `%` stands for the type's name. */
const GLOSSARY: Readonly<Record<string, string>> = {
  name: 'The name of the %.',
  slug: 'A short name that is safe in URLs and filters.',
  description: 'One line about the %.',
  comments: 'Free notes, in Markdown.',
  status: 'Where the % stands in its life cycle.',
  color: 'The colour that marks it, as six hexadecimal digits.',
  tenant: 'The tenant that the % is dedicated to.',
  owner: 'The people who are responsible for it.',
  parent: 'The % that this one belongs under.',
};

/** The declared description, or else the one that the field's name and role imply. */
export function describeField(model: Model, name: string): string {
  const field = model.fields.get(name);
  const relation = model.relations.get(name);
  const written =
    field?.description ?? relation?.description ?? GLOSSARY[name]?.replace('%', model.name);
  if (written) return written;
  if (field?.role === 'tally' && !field.sumOf) {
    return `How many ${wordsOf(field.path.split('__').at(-1) ?? '')} of this ${model.name} you may view.`;
  }
  return `The ${wordsOf(name)} of the ${model.name}.`;
}
