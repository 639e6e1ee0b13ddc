import { useData } from '../api/client.ts';
import { can, findType } from './catalog.ts';
import type { ObjectType } from './types.ts';

/** Whether the type may have objects that the user cannot see. */
export const isPartlyHidden = (key: string): boolean =>
  !can('view', key) || findType(key)!.constrained.includes('view');

/**
 * Constraints may allow an action on some objects of a type and not on this one.
 * The answer is undefined until that is known.
 */
export function useMay(
  type: ObjectType,
  id: string | undefined,
): (action: string) => boolean | undefined {
  const { data } = useData<{ actions: string[] }>(
    !!id &&
      type.constrained.some((action) => action !== 'view') &&
      'query ($object: PermissionTarget!) { actions: permitted_actions(object: $object) }',
    { object: { type: type.key, id } },
  );
  return (action) =>
    can(action, type.key) &&
    (!id || !type.constrained.includes(action) || data?.actions.includes(action));
}

/** The same for one action and the objects on a page, in one query. */
export function useMayEach(
  action: string,
  key: string,
  ids: readonly string[],
): (id: string) => boolean {
  const limited = can(action, key) && findType(key)!.constrained.includes(action);
  const { data } = useData<{ ids: string[] }>(
    limited &&
      ids.length > 0 &&
      'query ($key: String!, $action: String!, $ids: [ID!]!) { ids: permitted_ids(type: $key, action: $action, ids: $ids) }',
    { key, action, ids },
  );
  return (id) => (limited ? !!data?.ids.includes(id) : can(action, key));
}
