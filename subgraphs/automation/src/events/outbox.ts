import { asSystem, concealing, type Context, enqueue, jsonb, typed } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { dispatchEvents } from './dispatch.ts';
import type { Event } from './event.ts';

const EVENTS_PER_STATEMENT = 1000;

/** By object type, the IDs of the enabled rules that wait for any of these events. */
export async function watchingRules(
  { db }: Context,
  events: readonly string[],
): Promise<Map<string, number[]>> {
  const rows = await db.rows<{ type: string; ids: number[] }>(
    sql`select type, json_agg(id) as ids from extras_eventrule, unnest(object_types) type
      where enabled and event_types && ${typed(events, 'text[]')} group by type`,
    { prepare: true },
  );
  return new Map(rows.map(({ type, ids }) => [type, ids]));
}

/** REST forms, without the request's headers: a session key among them would unlock secrets. */
export function eventData(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Map<number, Event['data']>> {
  const { id, origin } = context.request;
  const system = asSystem({ ...context, request: { id, origin } }, 'describing an event');
  return context.runtime.restForms(concealing(system), model, ids);
}

/** Stores events in the context's transaction, with the job that will act on them. */
export async function queueEvents(
  context: Context,
  events: readonly Omit<Event, 'time' | 'username'>[],
): Promise<void> {
  if (events.length === 0) return;
  const facts = { time: new Date().toISOString(), username: context.caller.username };
  for (let start = 0; start < events.length; start += EVENTS_PER_STATEMENT) {
    const batch = events.slice(start, start + EVENTS_PER_STATEMENT);
    await context.db.rows(sql`insert into extras_pendingevent (request_id, event)
      select ${typed(context.request.id, 'uuid')}, event || ${jsonb(facts)}
      from jsonb_array_elements(${jsonb(batch)}) with ordinality given(event, place)
      order by place`);
  }
  await enqueue(context, dispatchEvents, { afterRequest: true });
}
