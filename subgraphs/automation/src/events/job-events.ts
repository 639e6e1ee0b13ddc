import type { Context } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { job as jobModel } from '@plinth/schema/models';
import { eventData, queueEvents, watchingRules } from './outbox.ts';

/** Sets off the rules that watch the type of the job's object. */
export async function announceJob(
  context: Context,
  { id, object_type, object_id }: RowOf<typeof jobModel>,
  type: string,
): Promise<void> {
  const rules = object_type && (await watchingRules(context, [type])).get(object_type);
  if (!rules) return;
  const data = (await eventData(context, jobModel, [id])).get(id)!;
  await queueEvents(context, [
    { type, object_type, object_id: object_id!, data, prechange: null, postchange: null, rules },
  ]);
}
