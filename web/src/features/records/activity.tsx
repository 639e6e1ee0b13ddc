import { type ObjectProps, pathOf } from '@console';
import type { ReactNode } from 'react';
import { changesOf } from './changes.tsx';
import { RecentChanges } from './recent-changes.tsx';

export default function Activity({ type, object }: ObjectProps): ReactNode {
  return (
    <RecentChanges
      limit={5}
      params={changesOf(type.key, object.id)}
      all={pathOf(type.key, `${object.id}/changelog`)}
    />
  );
}
