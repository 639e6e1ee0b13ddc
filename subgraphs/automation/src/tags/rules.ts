import { rule, type WriteHook } from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { tag } from '@plinth/schema/models';

/** Tags that an object carried before their types were narrowed may stay. */
export const tagsSuitTheType: WriteHook = rule(
  { feature: 'tags' },
  async (rows, { model, before, load, refuse }) => {
    const tagsOf = (row?: AnyRow): number[] => (row?.tags ?? []) as number[];
    const added = (row: AnyRow): number[] =>
      tagsOf(row).filter((id) => !tagsOf(before(row)).includes(id));
    const tags = await load(tag, rows.flatMap(added));
    for (const row of rows) {
      for (const id of added(row)) {
        const types = tags.get(id)?.object_types ?? [];
        if (types.length > 0 && !types.includes(model.key))
          refuse(
            row,
            'tags',
            `The tag with the ID ${id} is limited to other types than ${model.plural}.`,
          );
      }
    }
  },
);
