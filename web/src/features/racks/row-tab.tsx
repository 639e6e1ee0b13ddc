import type { ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { RackRow } from './rack-row.tsx';

export default function RowTab({ type, object }: ObjectProps): ReactNode {
  return <RackRow params={{ [`${type.graphql_field}_id`]: object.id }} />;
}
