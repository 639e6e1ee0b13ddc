import { ObjectList, type ObjectProps, type Params, type Row } from '@console';
import type { ComponentType } from 'react';

export function listTab(type: string, params: (object: Row) => Params): ComponentType<ObjectProps> {
  return function ListTab({ object }) {
    return <ObjectList type={type} fixed={params(object)} />;
  };
}
