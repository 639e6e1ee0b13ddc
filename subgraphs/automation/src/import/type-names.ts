import { suggestion } from '@plinth/kit';
import { InvalidValue, type Model, modelsIn, quoted } from '@plinth/schema';
import { folded } from './columns.ts';

/** The type that `dcim.site`, `site` or `sites` stands for. Throws `InvalidValue`. */
export function typeNamed(name: string): Model {
  const models = modelsIn('any');
  const by = (spellings: (model: Model) => string[]): Model[] =>
    models.filter((model) => spellings(model).map(folded).includes(folded(name)));
  const exact = by(({ key }) => [key]);
  const found =
    exact.length > 0 ? exact : by((model) => [model.graphql.field, model.name, model.plural]);
  if (found.length === 1) return found[0]!;
  const keys = (found.length > 0 ? found : models).map(({ key }) => key);
  throw new InvalidValue(
    found.length > 0
      ? `${quoted(name)} may be ${keys.join(' or ')}. Give one of those.`
      : `${quoted(name)} is not an object type such as dcim.site.${suggestion(name, [...keys, ...models.map(({ graphql }) => graphql.field)])}`,
  );
}

export const isImportable = ({ operations }: Model): boolean =>
  operations.includes('create') && operations.includes('update');

export function writableTypeNamed(name: string): Model {
  const model = typeNamed(name);
  if (!isImportable(model)) throw new InvalidValue(`Only Plinth itself writes ${model.plural}.`);
  return model;
}
