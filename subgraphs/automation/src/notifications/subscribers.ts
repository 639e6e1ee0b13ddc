import { idList, recorder, typed, type WriteHook } from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { subscription } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { OBJECT_EVENTS } from '../events/event.ts';
import { notify } from './notify.ts';

type Subscription = RowOf<typeof subscription>;

export const subscribersAreNotified: WriteHook = recorder(async (all, context) => {
  const changes = all.filter(({ model, before }) => before && model.features.has('notifications'));
  if (changes.length === 0) return;
  const types = changes.map(({ model }) => model.key);
  const standing = await context.db.rows<Subscription>(
    sql`select object_type, object_id, user_id from extras_subscription
      join unnest(${typed(types, 'text[]')}, ${idList(changes.map(({ id }) => id))})
        changed(object_type, object_id) using (object_type, object_id)`,
    { prepare: true },
  );
  // Those of a deleted object went with it.
  const ended = all.flatMap(({ model, before, after }) =>
    model === subscription && !after ? [before as Subscription] : [],
  );
  if (standing.length + ended.length === 0) return;
  const byObject = new Map(changes.map((change) => [`${change.model.key} ${change.id}`, change]));
  const notices = [...standing, ...ended].flatMap(({ object_type, object_id, user_id }) => {
    const change = byObject.get(`${object_type} ${object_id}`);
    if (!change) return [];
    const object = { type: object_type, id: object_id };
    const display = change.display ?? '';
    return { userId: user_id, object, event: OBJECT_EVENTS[change.action], display };
  });
  await notify(context, notices);
});
