import { type Context, inTransaction, type RaisedEvent } from '@plinth/kit';
import { eventData, queueEvents, watchingRules } from './outbox.ts';

/** An event of a plugin's own type. */
export async function queueRaisedEvent(
  outer: Context,
  { type, model, ids, values }: RaisedEvent,
): Promise<void> {
  const rules = (await watchingRules(outer, [type])).get(model.key);
  if (!rules) return;
  const shared = { type, rules, object_type: model.key, prechange: null, postchange: null };
  const events = [...(await eventData(outer, model, ids))].map(([object_id, data]) => ({
    ...shared,
    object_id,
    data,
    context: values,
  }));
  await inTransaction(outer, (context) => queueEvents(context, events));
}
