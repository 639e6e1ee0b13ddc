import { ObjectList, type ObjectProps } from '@console';
import type { ReactNode } from 'react';

export default function CablesTab({ type, object }: ObjectProps): ReactNode {
  return <ObjectList type="dcim.cable" fixed={{ [`${type.graphql_field}_id`]: object.id }} />;
}
