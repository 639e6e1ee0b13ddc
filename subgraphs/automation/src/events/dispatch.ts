import { type Context, defineJob, inTransaction, type JobKind, rowsById } from '@plinth/kit';
import { InvalidValue, isObject, type RowOf } from '@plinth/schema';
import { eventRule } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { ACTIONS } from './actions.ts';
import { type Condition, parseConditions } from './conditions.ts';
import { coalesce, type Event } from './event.ts';

function eventsMeeting(
  { runtime, request }: Context,
  rule: RowOf<typeof eventRule>,
  events: readonly Event[],
): Event[] {
  let condition: Condition | undefined;
  const meets = ({ data, object_type, object_id }: Event): boolean => {
    try {
      return (condition ??= parseConditions(rule.conditions))(data);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      const facts = { rule: rule.name, object_type, object_id, request_id: request.id };
      runtime.log.warn({ ...facts, problem: error.message }, 'An event rule could not be tested');
      return false;
    }
  };
  const extra = isObject(rule.action_data) ? rule.action_data : {};
  return events
    .filter(
      (event) => event.rules.includes(rule.id) && rule.event_types.includes(event.type as never),
    )
    .filter(meets)
    .map((event) => ({ ...event, data: { ...extra, ...event.data } }));
}

/** Turns the events of one request into deliveries, script runs and notifications, all or none. */
export const dispatchEvents: JobKind<null> = defineJob('extras.events', {
  name: 'Apply event rules',
  unlisted: true,
  asSystem: true,
  retryDelays: () => [1, 5, 30, 120, 600, 3600],
  run: (run) =>
    inTransaction(run.context, async (context) => {
      const taken = await context.db.rows<{ event: Event }>(sql`with taken as (
          delete from extras_pendingevent where request_id = ${context.request.id} returning *)
        select event from taken order by id`);
      const events = coalesce(taken.map(({ event }) => event));
      const ids = events.flatMap(({ rules }) => rules);
      for (const rule of (await rowsById(context, eventRule, ids)).values()) {
        const met = eventsMeeting(context, rule, events);
        const action = ACTIONS[rule.action_type];
        if (met.length > 0 && action?.type === rule.action_object_type)
          await action.act(context, rule.action_object_id, met);
      }
    }),
});
