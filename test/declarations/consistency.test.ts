import { canOrderBy, operandOf, parseWhere, resolvePath } from '@plinth/kit';
import { allModels, type Model, paramFilters } from '@plinth/schema';
import { describe, expect, it } from 'vitest';
import { termsOf } from './terms.ts';

const has = (model: Model, name: string) =>
  model.fields.has(name) || model.relations.has(name) || model.columns.has(name);

describe.each(allModels())('the declaration of $key', (model) => {
  it('names only fields that exist', () => {
    const { brief, clone, listColumns, searchShows, naturalKey, changesRelateTo, rest } = model;
    const names = [
      brief,
      clone,
      listColumns,
      searchShows,
      naturalKey,
      changesRelateTo,
      rest?.include,
      rest?.plain,
      ...model.unique.map(({ fields }) => fields),
    ].flatMap((list) => list ?? []);
    expect(names.filter((name) => !has(model, name) && name !== 'display_url')).toEqual([]);
  });

  it('has an ordering and counts that resolve', () => {
    const visible = model.ordering.filter((entry) => !model.fields.get(entry)?.hidden);
    expect(visible.filter((entry) => !canOrderBy(model, entry))).toEqual([]);
    const tallies = [...model.fields].filter(([, field]) => field.role === 'tally');
    expect(tallies.filter(([name]) => !operandOf(model, name))).toEqual([]);
  });

  it('has filters that resolve', () => {
    for (const [name, filter] of paramFilters(model)) {
      const parse = () =>
        filter.style === 'path'
          ? filter.paths.map((path) => resolvePath(model, path))
          : termsOf(filter.kind).map((value) =>
              parseWhere(model, filter.where(value, { userId: 1 })),
            );
      expect(parse, name).not.toThrow();
    }
  });

  it('narrows pickers by filters that their targets have', () => {
    const broken = [...model.fields].flatMap(([name, field]) => {
      const narrowing = Object.entries(('narrowBy' in field && field.narrowBy) || {});
      return narrowing.filter(
        ([filter, source]) =>
          !paramFilters(model.relations.get(name)!.target).has(filter) || !has(model, source),
      );
    });
    expect(broken).toEqual([]);
  });
});
