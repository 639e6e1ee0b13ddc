import {
  ActionButton,
  capitalised,
  Card,
  ChoiceBadge,
  Empty,
  Loaded,
  mutate,
  Pager,
  refresh,
  Time,
  useData,
  usePaging,
  useUrlParams,
} from '@console';
import { SegmentedControl } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface Task {
  readonly id: string;
  readonly name: string;
  readonly status: string;
  readonly attempts: number;
  readonly error: string;
  readonly job_id: string | null;
  readonly due: string;
}

const COLORS: Readonly<Record<string, string>> = {
  queued: 'cyan',
  started: 'blue',
  finished: 'green',
  failed: 'red',
  cancelled: 'gray',
};

const POLL_MS = 3000;

const TASKS = `query ($status: String, $webhook: ID, $limit: Int!, $offset: Int!) {
  total: background_task_count(status: $status, webhook_id: $webhook)
  tasks: background_tasks(status: $status, webhook_id: $webhook, limit: $limit, offset: $offset) {
    id name status attempts error job_id due } }`;

function TaskRow({ id, name, status, attempts, error, job_id, due }: Task): ReactNode {
  const button = (verb: string): ReactNode => (
    <ActionButton
      size="compact-sm"
      work={() => mutate(`mutation ($id: ID!) { background_task_${verb}(id: $id) { id } }`, { id })}
    >
      {capitalised(verb)}
    </ActionButton>
  );
  return (
    <tr>
      <td style={{ paddingBlock: 6 }}>
        <p>{name}</p>
        <p className="muted mono">{id}</p>
      </td>
      <td>
        <ChoiceBadge label={capitalised(status)} color={COLORS[status]} />
      </td>
      <td>
        <Time value={due} />
      </td>
      <td>{attempts}</td>
      <td style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}>{error}</td>
      <td>
        {['queued', 'started'].includes(status) && button('cancel')}
        {['failed', 'cancelled'].includes(status) && !job_id && button('requeue')}
      </td>
    </tr>
  );
}

export function TaskTable({ webhook }: { webhook?: string }): ReactNode {
  const [{ status = '' }, change] = useUrlParams();
  const answer = useData<{ total: number; tasks: Task[] }>(TASKS, {
    status,
    webhook,
    ...usePaging(),
  });
  useInterval(() => document.hidden || refresh(), POLL_MS, { autoInvoke: true });
  return (
    <div className="stack">
      <div className="row">
        <SegmentedControl
          aria-label="Status"
          value={String(status)}
          onChange={(chosen) => change({ status: chosen })}
          data={['', 'queued', 'finished', 'failed'].map((value) => ({
            value,
            label: capitalised(value || 'all'),
          }))}
        />
      </div>
      <Loaded from={answer}>
        {({ total, tasks }) => (
          <Card flush>
            {total === 0 ? (
              <Empty title={webhook ? 'There are no such deliveries' : 'There are no such tasks'} />
            ) : (
              <div style={{ overflowX: 'auto' }}>
                <table className="table">
                  <thead>
                    <tr>
                      {[webhook ? 'Event' : 'Task', 'Status', 'Due', 'Attempts', 'Error'].map(
                        (heading) => (
                          <th key={heading}>{heading}</th>
                        ),
                      )}
                      <th aria-label="Actions" />
                    </tr>
                  </thead>
                  <tbody>
                    {tasks.map((task) => (
                      <TaskRow key={task.id} {...task} />
                    ))}
                  </tbody>
                </table>
              </div>
            )}
            <Pager total={total} />
          </Card>
        )}
      </Loaded>
    </div>
  );
}
