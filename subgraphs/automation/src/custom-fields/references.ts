import {
  afterDelete,
  describeBy,
  findMatches,
  findRows,
  idList,
  InvalidInput,
  parseParams,
  rowsById,
  type Tools,
  typed,
  type WriteHook,
} from '@plinth/kit';
import {
  type AnyRow,
  findModel,
  InvalidValue,
  isObject,
  type Json,
  type JsonObject,
  type Model,
  quoted,
} from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { allCustomFields, type CustomField, faultOf, valuesOf } from './definitions.ts';

const itemsOf = (value: Json | undefined): Json[] =>
  value === null || value === undefined ? [] : [value].flat();

/** The IDs that exist and meet the field's filter. A filter that no longer parses limits nothing. */
async function linkable(
  { context }: Tools,
  field: CustomField,
  target: Model,
  ids: number[],
): Promise<Set<number>> {
  const filter = await parseParams(context, target, field.related_object_filter).catch(
    (error: unknown) => {
      if (error instanceof InvalidInput) return undefined;
      throw error;
    },
  );
  return new Set(
    (await rowsById(context, target, ids, { select: [], filter, lock: 'key share' })).keys(),
  );
}

/** Turns the attributes in an object field into IDs, and checks the objects that are newly linked. */
export async function resolveObjects(
  tools: Tools,
  field: CustomField,
  rows: readonly AnyRow[],
): Promise<void> {
  const target = findModel(field.related_object_type ?? '');
  if (!target || rows.length === 0) return;
  const refuse = (row: AnyRow, message: string): void =>
    tools.refuse(row, 'custom_fields', faultOf(field, message));
  const described = new Map<Json, ReturnType<typeof describeBy>>();
  for (const row of rows) {
    try {
      for (const item of itemsOf(valuesOf(row)[field.name]))
        if (isObject(item)) described.set(item, describeBy(target, item));
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      return refuse(row, error.message);
    }
  }
  const matches = await findMatches(tools.callerContext, described.values());
  const idsOf = (row: AnyRow): number[] =>
    itemsOf(valuesOf(row)[field.name]).flatMap((item) => {
      if (!isObject(item)) return item as number;
      const found = matches.get(described.get(item)!) ?? [];
      if (found.length === 1) return found;
      refuse(
        row,
        `${found.length === 0 ? 'No' : 'More than one'} ${target.name} matches ${quoted(item)}.`,
      );
      return [];
    });
  const linked = rows.map((row) => [...new Set(idsOf(row))]);
  const allowed = await linkable(tools, field, target, linked.flat());
  const limited = field.related_object_filter ? " that meets the field's filter" : '';
  rows.forEach((row, place) => {
    const ids = linked[place]!;
    const old = tools.before(row);
    const held = itemsOf(old && valuesOf(old)[field.name]);
    const wrong = ids.find((id) => !allowed.has(id) && !held.includes(id));
    if (wrong !== undefined)
      refuse(row, `There is no ${target.name} with the ID ${wrong}${limited}.`);
    valuesOf(row)[field.name] = field.type === 'multiobject' ? ids : (ids[0] ?? null);
  });
}

export const linksToDeletedObjectsAreCleared: WriteHook = afterDelete(
  'any',
  async (gone, { context, model, update }) => {
    const fields = (await allCustomFields(context)).filter(
      (field) => field.related_object_type === model.key,
    );
    const ids = new Set<Json>(gone.map(({ id }) => id));
    for (const { name, object_types } of fields) {
      for (const holder of object_types.flatMap((key) => findModel(key) ?? [])) {
        const holders = await findRows(context, holder, {
          select: ['custom_field_data'],
          ordering: [],
          lock: 'no key update',
          where: {
            $sql: (row) =>
              sql`exists (select from jsonb_path_query(${row}.custom_field_data -> ${typed(name, 'text')}, '$[*]') item
              where item in (select to_jsonb(unnest(${idList(gone.map(({ id }) => id))}))))`,
          },
        });
        const cleared = holders.map((row) => {
          const held = valuesOf(row)[name];
          const rest = Array.isArray(held) ? held.filter((id) => !ids.has(id)) : null;
          return {
            id: row.id,
            custom_field_data: { ...valuesOf(row), [name]: rest } satisfies JsonObject,
          };
        });
        await update(holder, cleared, { skip: ['prepare', 'rule'] });
      }
    }
  },
);
