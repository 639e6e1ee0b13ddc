import { type Context, credentialColumns, findRows, jsonb, maskedChange } from '@plinth/kit';
import { allModels, isObject, type Model } from '@plinth/schema';
import { objectChange } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import type { ChangeRecord } from './net-changes.ts';
import type { Snapshot } from './snapshot.ts';

const PAGE = 1000;

const stateIn = (data: unknown): Snapshot | undefined => (isObject(data) ? data : undefined);

function maskedRecord(model: Model, record: ChangeRecord): object {
  const { id, prechange_data, postchange_data } = record;
  const [before, after] = maskedChange(model, stateIn(prechange_data), stateIn(postchange_data));
  return { id, prechange_data: before, postchange_data: after };
}

/** Records that were loaded around the write pipeline may hold credentials in the clear. */
export async function maskImportedRecords(context: Context): Promise<void> {
  for (const model of allModels().filter((one) => credentialColumns(one).size > 0)) {
    for (let last = 0; ;) {
      const where = { changed_object_type: model.key, id__gt: last };
      const records = await findRows(context, objectChange, { where, ordering: [], limit: PAGE });
      if (records.length === 0) break;
      const states = jsonb(records.map((record) => maskedRecord(model, record)));
      await context.db.rows(sql`update core_objectchange t
        set prechange_data = s.prechange_data, postchange_data = s.postchange_data
        from jsonb_populate_recordset(null::core_objectchange, ${states}) s where t.id = s.id`);
      last = records.at(-1)!.id;
    }
  }
}
