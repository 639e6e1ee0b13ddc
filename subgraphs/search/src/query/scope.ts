import {
  allOf,
  ALWAYS,
  type Context,
  declaredParam,
  type Filter,
  groupBy,
  InvalidInput,
  NEVER,
  not,
  parseParams,
  permitted,
  suggestion,
} from '@plinth/kit';
import { type Model, paramFilters, quoted } from '@plinth/schema';
import { searchedModels } from '../indexing/entries.ts';
import { mistake, type Token } from './parse.ts';

/** The types to look in, each with the condition that the query's filters put on it. */
export type SearchScope = ReadonlyMap<Model, Filter>;

const squeezed = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

function namesOf({ key, app, name, plural }: Model): string[] {
  return [key.slice(app.length + 1), key, name, plural, app].map(squeezed);
}

/** The types that a name stands for: `device`, `dcim.device`, `ip-addresses`, or a whole app. */
export function typesNamed(name: string): Model[] {
  return searchedModels().filter((model) => namesOf(model).includes(squeezed(name)));
}

export const typeWords = (): string[] => [
  ...new Set(searchedModels().map((model) => namesOf(model)[0]!)),
];

function byType(models: readonly Model[], tokens: readonly Token[]): Model[] {
  const named = (negated: boolean): Model[] =>
    tokens
      .filter((token) => token.negated === negated)
      .flatMap(({ text, start }) => {
        const found = typesNamed(text);
        if (found.length === 0)
          throw mistake(
            start,
            `No type is called ${quoted(text)}.${suggestion(text, typeWords())}`,
          );
        return found;
      });
  const [wanted, unwanted] = [named(false), named(true)];
  return models.filter(
    (model) => (wanted.length === 0 || wanted.includes(model)) && !unwanted.includes(model),
  );
}

async function conditionOn(
  context: Context,
  model: Model,
  name: string,
  values: string[],
): Promise<Filter | undefined> {
  const declared = declaredParam(context, model, name, values);
  if (declared ?? !name.startsWith('cf_')) return declared;
  const custom = await parseParams(context, model, { [name]: values });
  return custom === ALWAYS ? undefined : custom;
}

/** A filter leaves out the types that lack it, or to which its value means nothing. */
async function narrowed(
  context: Context,
  scope: SearchScope,
  tokens: readonly Token[],
): Promise<SearchScope> {
  const [{ name = '', negated, start }] = tokens as [Token];
  const kept = new Map<Model, Filter>();
  let complaint: string | undefined;
  for (const [model, earlier] of scope) {
    try {
      const filter = await conditionOn(
        context,
        model,
        name,
        tokens.map(({ text }) => text),
      );
      if (filter) kept.set(model, allOf([earlier, negated ? not(filter) : filter]));
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      complaint ??= error.message;
    }
  }
  if (kept.size > 0 || scope.size === 0) return kept;
  const known = new Set([...scope.keys()].flatMap((model) => [...paramFilters(model).keys()]));
  throw mistake(
    start,
    complaint ??
      `There is no filter ${quoted(name)} here.${suggestion(name, known)} To look for the text, put it in quotes.`,
  );
}

export async function scopeFor(
  context: Context,
  types: readonly string[] | undefined,
  tokens: readonly Token[],
): Promise<SearchScope> {
  const asked = searchedModels().filter(({ key }) => types?.includes(key) ?? true);
  const models = byType(
    asked,
    tokens.filter(({ name }) => name === 'type'),
  );
  let scope: SearchScope = new Map(models.map((model) => [model, ALWAYS]));
  const filters = tokens.filter(({ name }) => name && name !== 'type');
  for (const group of groupBy(filters, ({ name, negated }) => `${negated} ${name}`).values())
    scope = await narrowed(context, scope, group);
  return new Map([...scope].filter(([model]) => permitted(context, model) !== NEVER));
}
