import {
  type Context,
  displaysOf,
  enqueueAll,
  groupBy,
  jsonb,
  type ObjectRef,
  permitted,
  ALWAYS,
  rowsById,
} from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { deliverMail, type Mail, sendsMail } from '../mail/smtp.ts';

export interface Notice {
  readonly userId: number;
  readonly object: ObjectRef;
  /** Such as `object_updated`. */
  readonly event: string;
  readonly display: string;
  /** The user knows the object's name, whatever they may view. */
  readonly own?: boolean;
}

const MAILED_LINES = 100;

/** Anyone may subscribe to any ID, so a notice names only what its reader may view. */
async function asSeenBy(context: Context, userId: number, notices: Notice[]): Promise<Notice[]> {
  const caller = await context.runtime.callerFor(context, userId);
  if (!caller) return [];
  const reader: Context = { ...context, caller, system: undefined, cache: new Map() };
  const seen: Notice[][] = [];
  for (const [type, group] of groupBy(notices, ({ object }) => object.type)) {
    const model = modelOf(type);
    const ids = group.map(({ object }) => object.id);
    const visible = await rowsById(reader, model, ids, { select: [] });
    const displays = await displaysOf(reader, model, [...visible.values()]);
    const current = new Map([...visible.keys()].map((id, place) => [id, displays[place]!]));
    const seesAll = permitted(reader, model) === ALWAYS;
    const shown = ({ own, display, object: { id } }: Notice): string =>
      own ? display : (current.get(id) ?? (seesAll ? display : `${model.name} #${id}`));
    seen.push(group.map((notice) => ({ ...notice, display: shown(notice) })));
  }
  return seen.flat();
}

function mailOf({ request }: Context, address: string, notices: readonly Notice[]): Mail {
  const headline = ({ object, display, event }: Notice): string =>
    `The ${modelOf(object.type).name} "${display}": ${event.replace(/^(object|job)_/, '')}`;
  const lines = notices.slice(0, MAILED_LINES).map((notice) => {
    const path = notice.event !== 'object_deleted' && modelOf(notice.object.type).consolePath;
    const link = path && request.origin ? `\n${request.origin}${path}${notice.object.id}/` : '';
    return headline(notice) + link;
  });
  if (notices.length > MAILED_LINES) lines.push(`And ${notices.length - MAILED_LINES} more.`);
  const subject = notices.length > 1 ? `${notices.length} notifications` : headline(notices[0]!);
  return { to: [address], subject, text: `${lines.join('\n\n')}\n` };
}

/** Gives each user one unread notification per object, in place of any earlier one, and one mail. */
export async function notify(context: Context, all: readonly Notice[]): Promise<void> {
  const byUser = [...groupBy(all, ({ userId }) => userId)].sort(([a], [b]) => a - b);
  for (const [userId, given] of byUser) {
    const latest = new Map(given.map((one) => [`${one.object.type} ${one.object.id}`, one]));
    const notices = await asSeenBy(context, userId, [...latest.values()]);
    if (notices.length === 0) continue;
    const records = notices.map(({ object, event, display }) => ({ ...object, event, display }));
    await context.db.rows(sql`insert into extras_notification
        (object_type, object_id, user_id, created, event_type, object_repr)
      select type, id, ${userId}, clock_timestamp(), event, left(display, 200)
      from jsonb_to_recordset(${jsonb(records)}) as n(type text, id bigint, event text, display text)
      on conflict (object_type, object_id, user_id) do update set read = null,
        created = excluded.created, event_type = excluded.event_type,
        object_repr = excluded.object_repr`);
    if (!sendsMail(context.runtime)) continue;
    const users = await context.db.rows<{ email: string }>(
      sql`select email from users_user where id = ${userId} and email <> ''`,
    );
    const orders = users.map(({ email }) => ({ input: mailOf(context, email, notices) }));
    await enqueueAll(context, deliverMail, orders);
  }
}
