import { Page, useData } from '@console';
import type { ReactNode } from 'react';
import { TaskTable } from './task-table.tsx';

export default function TasksPage(): ReactNode {
  const { data } = useData<{ workers: { name: string }[] }>(
    '{ workers: background_workers { name } }',
  );
  const names = data?.workers.map(({ name }) => name).join(', ');
  const subtitle = data && (names ? `Run by ${names}` : 'No worker is running, so these wait.');
  return (
    <Page title="Background tasks" subtitle={subtitle}>
      <TaskTable />
    </Page>
  );
}
