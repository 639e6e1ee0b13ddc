import { keyOfContentType, type Named, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { Matches } from './matches.tsx';

export default function SavedPreview({ object }: ObjectProps): ReactNode {
  const types = (object.object_types as object[]).map(keyOfContentType);
  return (
    <Matches
      types={types}
      constraints={object.constraints}
      user={(object.users as Named[])[0]?.id}
    />
  );
}
