import { type Context, jsonb } from '@plinth/kit';
import type { AuditEventName } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';

export interface AuditEntry {
  readonly event: AuditEventName;
  /** Who acted, where that is not the caller. */
  readonly actor?: { readonly id: number | null; readonly name: string };
  /** What was acted on, in words. */
  readonly subject?: string;
  readonly details?: Readonly<Record<string, unknown>>;
}

const MAX_NAME = 150;

/** An attempted name is anyone's text, and must be storable all the same. */
export function auditedName(name: string): string {
  return name.slice(0, MAX_NAME).replace(/\0|\p{Surrogate}/gu, '\uFFFD');
}

export async function audit(
  { db, caller, request }: Context,
  entries: readonly AuditEntry[],
): Promise<void> {
  if (entries.length === 0) return;
  const rows = entries.map(({ event, subject = '', details = {}, actor }) => ({
    event,
    subject,
    details,
    user_id: actor ? actor.id : caller.userId,
    user_name: auditedName(actor?.name ?? caller.username),
  }));
  // The join leaves the link empty for a user who has just deleted themselves.
  await db.rows(
    sql`insert into users_auditevent
        (time, event, user_id, user_name, client_address, request_id, subject, details)
      select clock_timestamp(), e.event, u.id, e.user_name, ${request.clientAddress ?? ''},
        ${request.id}, e.subject, e.details
      from jsonb_to_recordset(${jsonb(rows)})
        e(event text, user_id bigint, user_name text, subject text, details jsonb)
      left join users_user u on u.id = e.user_id`,
  );
}
