import { choices } from '../../declare/index.ts';

export const dataSourceStatuses = choices(
  'DataSourceStatus',
  [
    ['new', 'New', { color: 'blue' }],
    ['queued', 'Queued', { color: 'orange' }],
    ['syncing', 'Syncing', { color: 'cyan' }],
    ['completed', 'Completed', { color: 'green' }],
    ['failed', 'Failed', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const jobIntervals = choices(
  'JobInterval',
  [
    [1, 'Minutely'],
    [60, 'Hourly'],
    [720, '12 hours'],
    [1440, 'Daily'],
    [10080, 'Weekly'],
    [43200, '30 days'],
  ],
  { prefix: 'INTERVAL' },
);

export const jobNotifications = choices('JobNotification', [
  ['always', 'Always'],
  ['on_failure', 'On failure'],
  ['never', 'Never'],
]);

export const jobStatuses = choices('JobStatus', [
  ['pending', 'Pending', { color: 'cyan' }],
  ['scheduled', 'Scheduled', { color: 'gray' }],
  ['running', 'Running', { color: 'blue' }],
  ['completed', 'Completed', { color: 'green' }],
  ['errored', 'Errored', { color: 'red' }],
  ['failed', 'Failed', { color: 'red' }],
]);

export const objectChangeActions = choices('ObjectChangeAction', [
  ['create', 'Created', { color: 'green' }],
  ['update', 'Updated', { color: 'blue' }],
  ['delete', 'Deleted', { color: 'red' }],
]);

export const dataSourceTypes = choices('DataSourceType', [
  ['local', 'Local'],
  ['git', 'Git'],
  ['amazon-s3', 'Amazon S3'],
]);
