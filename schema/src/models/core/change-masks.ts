import { type SQL, sql } from 'drizzle-orm';
import type { Mask, Model } from '../../declare/index.ts';
import { modelOf, modelsIn } from '../../registry/catalog.ts';

/** A change record spells out the names of other objects, which its reader may not be allowed. */

function linkedBy(model: Model, name: string): Model[] {
  const field = model.fields.get(name);
  if (field?.role === 'generic') return modelsIn(field.to);
  const relation = model.relations.get(name);
  return relation ? [relation.target] : [];
}

/** The types that a display may quote. It errs towards too many. */
function quotedBy(model: Model, found = new Set<Model>()): Set<Model> {
  const field = model.fields.get('display');
  const display = field?.role === 'computed' ? field.derivation : undefined;
  if (!display || display.value.length < 2) return found;
  const named = display.uses.flatMap((name) => linkedBy(model, name));
  const near = named.length > 0 ? named : [...model.relations.values()].map(({ target }) => target);
  const beyond = near.flatMap((target) =>
    [...target.fields.values()].flatMap((link) =>
      link.role === 'link' && link.required ? modelOf(link.to) : [],
    ),
  );
  for (const target of [...near, ...beyond]) {
    if (!found.has(target)) quotedBy(target, found.add(target));
  }
  return found;
}

const quotes = new WeakMap<Model, readonly Model[]>();

function quoted(model: Model): readonly Model[] {
  return quotes.get(model) ?? quotes.set(model, [...quotedBy(model)]).get(model)!;
}

/** The object's own name or number, in place of a display that may quote something hidden. */
export const withoutHiddenNames: Mask = (value, row, sight) => {
  const types = modelsIn({ feature: 'change_logging' })
    .filter((model) => !quoted(model).every(sight.seesAll))
    .map(({ key }) => key);
  if (types.length === 0) return value;
  const name = sql`nullif(coalesce(${row}.postchange_data, ${row}.prechange_data) ->> 'name', '')`;
  return sql`case when ${row}.changed_object_type = any(${sql.param(types)}::text[])
    then coalesce(${name}, '#' || ${row}.changed_object_id) else ${value} end`;
};

export const withoutHiddenTags: Mask = (state, _, sight): SQL => {
  const tag = modelOf('extras.tag');
  if (sight.seesAll(tag)) return state;
  const shown = sql`select jsonb_agg(named.name order by named.place)
    from jsonb_array_elements_text(${state} -> 'tags') with ordinality named(name, place)
    join extras_tag tag on tag.name = named.name where ${sight.sees(tag, sql`tag`)}`;
  return sql`case when jsonb_typeof(${state} -> 'tags') = 'array'
    then jsonb_set(${state}, '{tags}', coalesce((${shown}), '[]')) else ${state} end`;
};
