import { by, custom, type ParamFilter, type Where } from '../declare/filters.ts';
import type { Model } from '../declare/model.ts';
import { objectTypesOf } from '../kinds/object-type.ts';
import { text } from '../kinds/text.ts';
import { uuid } from '../kinds/uuid.ts';
import type { Relation } from './relation.ts';

type Filters = Record<string, ParamFilter>;

const cache = new WeakMap<Model, ReadonlyMap<string, ParamFilter>>();

/** `site_id` and `site`. A link into a tree matches the given node and all below it. */
function linkFilters({ name, source, target }: Relation): Filters {
  const path = target.tree && target !== source ? `${name}__lineage` : name;
  return {
    [`${name}_id`]: by(path),
    [name]: by(target.handle ? `${path}__${target.handle}` : path),
  };
}

function fieldFilters(model: Model): Filters {
  const filters: Filters = {};
  for (const [name, field] of model.fields) {
    if (field.hidden) continue;
    const relation = model.relations.get(name);
    if (field.role === 'value') {
      if (field.kind.family !== 'json') filters[name] = by(name);
      if (objectTypesOf(field.kind)) filters[`${name}_id`] = by(`${name}__id`);
    } else if (field.role === 'tally' || (field.role === 'computed' && field.sql)) {
      filters[name] = by(name);
    } else if (relation?.origin === 'field') {
      Object.assign(filters, linkFilters(relation));
    }
  }
  return filters;
}

function byRequest(actions: readonly string[], verb: string): ParamFilter {
  return custom(
    uuid(),
    (id) => ({ changelog__request_id: id, changelog__action__in: actions }),
    `Objects that the request with this ID ${verb}.`,
  );
}

function impliedFilters({ features, relations, tree, handle }: Model): Filters {
  const has = (name: string, step: string): boolean =>
    !!relations.get(name)?.target.relations.has(step);
  return {
    ...(features.has('tags') && {
      tag: by('tags__slug', { all: true }),
      tag_id: by('tags', { all: true }),
    }),
    ...(relations.has('changelog') && {
      created_by_request: byRequest(['create'], 'created'),
      updated_by_request: byRequest(['update'], 'changed'),
      modified_by_request: byRequest(['create', 'update'], 'created or changed'),
    }),
    ...(has('contacts', 'contact') && {
      contact: by('contacts__contact'),
      contact_role: by('contacts__role'),
      contact_group: by('contacts__contact__groups__lineage'),
    }),
    ...(has('owner', 'group') && {
      owner_group_id: by('owner__group'),
      owner_group: by('owner__group__name'),
    }),
    ...(has('tenant', 'group') && {
      tenant_group_id: by('tenant__group__lineage'),
      tenant_group: by('tenant__group__lineage__slug'),
    }),
    ...(tree && {
      ancestor_id: by('parent__lineage'),
      ancestor: by(`parent__lineage__${handle}`),
    }),
  };
}

/** A condition that any of the paths holds the term, in any case. */
export function containing(term: string, paths: readonly string[]): Where[] {
  return paths.map((path) => ({ [`${path}__icontains`]: term }));
}

function quickSearch(model: Model): ParamFilter {
  const texts = [...model.columns.values()].filter(
    ({ kind, hidden }) => kind.family === 'text' && !hidden,
  );
  const searched = texts.filter(
    ({ name, searchWeight }) =>
      searchWeight !== undefined || name === 'name' || name === 'description',
  );
  const { quickSearch: search = searched.map(({ name }) => name) } = model;
  return custom(
    text(),
    (term) =>
      typeof search === 'function' ? search(term.trim()) : containing(term.trim(), search),
    'Text to look for in its main fields.',
  );
}

/** Every REST-style filter of a type, by name, before lookups such as `__ic` are appended. */
export function paramFilters(model: Model): ReadonlyMap<string, ParamFilter> {
  let filters = cache.get(model);
  if (!filters) {
    const all = {
      q: quickSearch(model),
      ...fieldFilters(model),
      ...impliedFilters(model),
      ...model.filters,
    };
    filters = new Map(Object.entries(all));
    cache.set(model, filters);
  }
  return filters;
}
