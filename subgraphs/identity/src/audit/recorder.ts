import { type Change, differs, displaysOf, recorder, stateKeys, type WriteHook } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { userGroup, objectPermission, token, user, userKey } from '@plinth/schema/models';
import { audit, type AuditEntry } from './audit.ts';

const NOUNS = new Map<Model, 'user' | 'group' | 'permission' | 'token' | 'user_key'>([
  [user, 'user'],
  [userGroup, 'group'],
  [objectPermission, 'permission'],
  [token, 'token'],
  [userKey, 'user_key'],
]);

const VERBS = { create: 'created', update: 'changed', delete: 'deleted' } as const;

/** The values that changed. Of a hidden column, only that it did. */
function detailsOf({ model, id, before, after }: Change): AuditEntry['details'] {
  const changed = stateKeys(model).filter(
    (key) => !before || !after || differs(model, before, after, [key]),
  );
  const isHidden = (key: string): boolean => !!model.fields.get(key)?.hidden;
  const values = (row?: AnyRow): object | undefined =>
    row &&
    Object.fromEntries(changed.filter((key) => !isHidden(key)).map((key) => [key, row[key]]));
  const also = before && after ? changed.filter(isHidden) : [];
  return { id, before: values(before), after: values(after), ...(also.length > 0 && { also }) };
}

/** Who may do what is on record, though these types have no change log. */
export const auditAccessChanges: WriteHook = recorder(async (changes, context) => {
  const entryOf = async (change: Change): Promise<AuditEntry> => {
    const { model, action, after, display } = change;
    const [subject] = after ? await displaysOf(context, model, [after]) : [display];
    return { event: `${NOUNS.get(model)!}_${VERBS[action]}`, subject, details: detailsOf(change) };
  };
  const entries = await Promise.all(changes.filter(({ model }) => NOUNS.has(model)).map(entryOf));
  await audit(context, entries);
});
