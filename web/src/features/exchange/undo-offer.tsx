import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData, type Write } from '../../api/client.ts';
import { can, findType } from '../../catalog/catalog.ts';

/** For a write's notice. It shows only if the write left change records. */
export function UndoOffer({ requestId, type }: Write): ReactNode {
  const readable = can('view', 'core.objectchange');
  const { data } = useData<{ count: number }>(
    readable && 'query ($params: JSON) { count: object_change_count(params: $params) }',
    { params: { request_id: requestId } },
  );
  const logged = findType(type ?? '')?.features.includes('change_logging');
  return (logged ?? !!data?.count) && <Link href={`/undo/${requestId}/`}>Undo</Link>;
}
