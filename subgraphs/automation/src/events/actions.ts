import { type Context, enqueueAll, idList, rowsById } from '@plinth/kit';
import { script, webhook } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { notify } from '../notifications/notify.ts';
import { runScript } from '../scripts/job.ts';
import { deliverWebhook } from '../webhooks/delivery.ts';
import type { Event } from './event.ts';

/** Acts on the events that met a rule. `id` is that of the rule's action object. */
type Action = (context: Context, id: number, events: readonly Event[]) => Promise<unknown>;

/** Scripts whose changes set each other off would otherwise never end. */
const MAX_DEPTH = 10;

const EVENT_NAMES: Readonly<Record<string, string>> = {
  object_created: 'created',
  object_updated: 'updated',
  object_deleted: 'deleted',
  job_completed: 'job_ended',
  job_failed: 'job_ended',
  job_errored: 'job_ended',
};

/** What a webhook's templates see, and its body where it has none. */
function payloadOf({ request }: Context, event: Event): Record<string, unknown> {
  const { id, method, path } = request;
  const { type, object_type, username, data, prechange, postchange } = event;
  return {
    event: EVENT_NAMES[type] ?? type,
    timestamp: event.time.replace('Z', '+00:00'),
    object_type,
    model: object_type.split('.')[1],
    username,
    request_id: id,
    request: method && { id, method, path, user: username },
    data,
    snapshots: { prechange, postchange },
    context: event.context,
  };
}

const sendWebhook: Action = async (context, id, events) => {
  if ((await rowsById(context, webhook, [id], { select: [] })).size === 0) return;
  const orders = events.map((event) => {
    const input = payloadOf(context, event);
    const name = `${event.object_type} ${String(event.data.display ?? event.object_id)} ${input.event as string}`;
    return { input, name, object: { type: webhook.key, id } };
  });
  await enqueueAll(context, deliverWebhook, orders);
};

const startScript: Action = async (context, id, events) => {
  const depth = (context.request.depth ?? 0) + 1;
  const name = (await rowsById(context, script, [id])).get(id)?.name;
  if (name === undefined) return;
  if (depth > MAX_DEPTH) {
    const message = `A script was not run, because ${MAX_DEPTH} in a row set each other off`;
    return context.runtime.log.error({ script: name, request_id: context.request.id }, message);
  }
  const orders = events.map(({ data }) => ({
    input: { data, commit: true, fromEvent: true },
    name,
    object: { type: script.key, id },
    notifications: 'never' as const,
  }));
  await enqueueAll({ ...context, request: { ...context.request, depth } }, runScript, orders);
};

const notifyGroup: Action = async (context, id, events) => {
  const members = await context.db.rows<{ user_id: number }>(sql`
    select user_id from extras_notificationgroup_users
      where notificationgroup_id = any(${idList([id])})
    union select user_id from extras_notificationgroup_groups join users_user_groups using (group_id)
      where notificationgroup_id = any(${idList([id])})`);
  const notices = events.flatMap(({ type, object_type, object_id, data }) => {
    const object = type.startsWith('job_')
      ? { type: 'core.job', id: data.id as number }
      : { type: object_type, id: object_id };
    const display = String(data.display);
    return members.map(({ user_id }) => ({ userId: user_id, object, event: type, display }));
  });
  await notify(context, notices);
};

/** By `action_type`: the type of the rule's action object, and what is done with it. */
export const ACTIONS: Readonly<Record<string, { type: string; act: Action }>> = {
  webhook: { type: 'extras.webhook', act: sendWebhook },
  script: { type: 'extras.script', act: startScript },
  notification: { type: 'extras.notificationgroup', act: notifyGroup },
};
