import { prepare, type WriteHook } from '@plinth/kit';
import { journalEntry } from '@plinth/schema/models';

/** Constraints such as `{"created_by": "$user"}` rest on this. */
export const anEntryIsItsWritersUnlessSaid: WriteHook = prepare(
  journalEntry,
  (entries, { context, callerContext, before, input }) => {
    for (const entry of entries) {
      const old = before(entry);
      // The author stays, unless the user is deleted.
      if (old && callerContext.system === undefined) entry.created_by_id = old.created_by_id;
      if (!old && input(entry).created_by !== null) entry.created_by_id ??= context.caller.userId;
    }
  },
);
