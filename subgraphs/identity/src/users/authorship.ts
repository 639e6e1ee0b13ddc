import { prepare, type WriteHook } from '@plinth/kit';
import { journalEntry } from '@plinth/schema/models';

/** Constraints such as `{"created_by": "$user"}` rest on this. */
export const anEntryIsItsWritersUnlessSaid: WriteHook = prepare(
  journalEntry,
  (entries, { context, before, input }) => {
    for (const entry of entries) {
      if (!before(entry) && input(entry).created_by !== null)
        entry.created_by_id ??= context.caller.userId;
    }
  },
);
