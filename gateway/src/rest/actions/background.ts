import { job } from '@plinth/schema/models';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { pageOf, windowOf } from '../paging.ts';
import { fullShape } from '../shape.ts';

type Data = Record<string, unknown>;

const TASKS = '/api/core/background-tasks/';
const TASK = `{ id kind description: name status attempts error result job_id worker
  created_at: created scheduled_at: due started_at: started ended_at: ended }`;

function presented({ context }: Call, task: Data): Data {
  const url = `${context.request.origin}${TASKS}${task.id as string}/`;
  return { ...task, url, origin: 'default', job_id: task.job_id && Number(task.job_id) };
}

async function listTasks(call: Call): Promise<object> {
  const window = windowOf(call);
  const filter = 'status: $status, kind: $kind, webhook_id: $webhook_id';
  const { rows, count } = await call.graphql<{ rows: Data[]; count: number }>(
    `query ($status: String, $kind: String, $webhook_id: ID, $limit: Int!, $offset: Int!) {
      rows: background_tasks(${filter}, limit: $limit, offset: $offset) ${TASK}
      count: background_task_count(${filter})
    }`,
    { ...Object.fromEntries(call.query), ...window, limit: window.limit ?? 2 ** 31 - 1 },
  );
  const results = rows.map((row) => presented(call, row));
  return pageOf(call, window, count, results);
}

async function onTask(call: Call, root: string, field: string): Promise<Data> {
  const { row } = await call.graphql<{ row: Data }>(
    `${root} ($id: ID!) { row: ${field}(id: $id) ${TASK} }`,
    { id: call.slug },
  );
  return presented(call, row);
}

function whole(call: Call, results: Data[]): object {
  return pageOf(call, { offset: 0 }, results.length, results);
}

async function listQueues(call: Call): Promise<object> {
  const { workers, ...counts } = await call.graphql<{ workers: Data[] }>(`{
    workers: background_workers { name }
    jobs: background_task_count(status: "queued")
    started_jobs: background_task_count(status: "started")
    finished_jobs: background_task_count(status: "finished")
    failed_jobs: background_task_count(status: "failed")
  }`);
  return whole(call, [{ name: 'default', workers: workers.length, ...counts }]);
}

const TASK_ACTIONS = [
  ['requeue', 'requeue', 'Tries a failed task again, under the same ID.'],
  ['enqueue', 'requeue', 'Starts a waiting task now.'],
  ['stop', 'cancel', 'Stops a task that waits or runs.'],
  ['delete', 'delete', 'Cancels a task if need be, and forgets it.'],
] as const;

const JOB_ACTIONS = [
  ['cancel', 'Stops a job that waits or runs.'],
  ['retry', 'Runs an ended job again, and answers with the new one.'],
] as const;

export const backgroundActions: readonly Endpoint[] = [
  {
    method: 'GET',
    path: TASKS,
    summary: 'Lists background tasks, such as webhook deliveries, newest first.',
    parameters: {
      status: 'queued, started, finished, failed or cancelled.',
      kind: 'The sort of work, such as extras.webhook.',
      webhook_id: 'Only the deliveries of this webhook.',
    },
    answer: listTasks,
  },
  {
    method: 'GET',
    path: `${TASKS}{slug}/`,
    summary: 'Reads one background task by its UUID.',
    answer: (call) => onTask(call, 'query', 'background_task'),
  },
  ...TASK_ACTIONS.map(([word, verb, summary]): Endpoint => ({
    method: 'POST',
    path: `${TASKS}{slug}/${word}/`,
    summary,
    answer: (call) => onTask(call, 'mutation', `background_task_${verb}`),
  })),
  {
    method: 'GET',
    path: '/api/core/background-queues/',
    summary: 'Counts the tasks of the one queue.',
    answer: listQueues,
  },
  {
    method: 'GET',
    path: '/api/core/background-workers/',
    summary: 'Lists the processes that run jobs.',
    async answer(call: Call): Promise<object> {
      const operation = '{ rows: background_workers { name since running } }';
      return whole(call, (await call.graphql<{ rows: Data[] }>(operation)).rows);
    },
  },
  ...JOB_ACTIONS.map(([verb, summary]): Endpoint => ({
    method: 'POST',
    path: `/api/core/jobs/{id}/${verb}/`,
    summary,
    async answer({ graphql, id, context }) {
      const shape = fullShape(job);
      const operation = `mutation ($id: ID!) { row: job_${verb}(id: $id) ${shape.selection} }`;
      const { row } = await graphql<{ row: Data }>(operation, { id });
      return shape.present(row, context.request.origin);
    },
  })),
  {
    method: 'DELETE',
    path: '/api/core/jobs/{id}/',
    summary: 'Deletes a job, which cancels it if it has not ended.',
    async answer({ graphql, id }: Call): Promise<Answer> {
      await graphql('mutation ($id: ID!) { job_delete(ids: [$id]) }', { id });
      return new Answer(204);
    },
  },
];
