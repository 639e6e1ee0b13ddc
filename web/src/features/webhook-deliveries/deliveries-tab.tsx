import type { ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { TaskTable } from './task-table.tsx';

export default function Deliveries({ object }: ObjectProps): ReactNode {
  return <TaskTable webhook={object.id} />;
}
