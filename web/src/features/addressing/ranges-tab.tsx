import { ObjectList, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { vrfFilter } from './children.ts';
import { inherited } from './space.ts';

export default function RangesTab({ object }: ObjectProps): ReactNode {
  return (
    <ObjectList
      type="ipam.iprange"
      fixed={{ parent: String(object.prefix), ...vrfFilter(object) }}
      preset={inherited(object)}
    />
  );
}
