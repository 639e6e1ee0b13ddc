import { canOrderBy, resolvePath, suffixesOf } from '@plinth/kit';
import { type Model, modelsIn, paramFilters } from '@plinth/schema';
import { describe, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';
import { termsOf } from './terms.ts';

const plinth = usePlinth();

/** Every filter that needs no existing object, with each of its suffixes and a term that suits it. */
function everyParam(model: Model) {
  return [...paramFilters(model)]
    .filter(([, filter]) => !('mustExist' in filter))
    .map(([name, filter]) => {
      const kind =
        filter.style === 'custom' ? filter.kind : resolvePath(model, filter.paths[0]!).operand.kind;
      const term = termsOf(kind).at(-1);
      const suffixed = suffixesOf(model, filter).map((suffix) => [
        `${name}__${suffix}`,
        suffix === 'empty' || term,
      ]);
      return { [name]: term, ...Object.fromEntries(suffixed) };
    });
}

async function failuresOf(fields: string[]) {
  const { errors = [] } = await plinth.execute(
    `{ ${fields.map((field, place) => `f${place}: ${field}`).join(' ')} }`,
  );
  return errors.map(
    ({ path, message }) => `${fields[Number(String(path?.[0]).slice(1))]}: ${message}`,
  );
}

const literal = (params: object) => JSON.stringify(params).replace(/"(\w+)":/g, '$1:');

describe.each(modelsIn('any'))('PostgreSQL accepts, for $key,', (model) => {
  const { field } = model.graphql;

  it('every filter with every lookup', async () => {
    const counts = everyParam(model).map((params) => `${field}_count(params: ${literal(params)})`);
    expect(await failuresOf(counts)).toEqual([]);
  });

  it('its own order and that of every field', async () => {
    const orderings = [
      [],
      ...[...model.fields.keys()]
        .filter((name) => canOrderBy(model, name))
        .map((name) => [`-${name}`]),
    ];
    const lists = orderings.map(
      (ordering) => `${field}_list(ordering: ${JSON.stringify(ordering)}) { id }`,
    );
    expect(await failuresOf(lists)).toEqual([]);
  });
});
