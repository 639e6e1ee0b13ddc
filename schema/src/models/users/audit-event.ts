import {
  choice,
  choices,
  dateTime,
  defineModel,
  jsonObject,
  link,
  text,
} from '../../declare/index.ts';

const EVENTS = [
  ['login_success', 'Signed in', { color: 'green' }],
  ['login_failure', 'Failed to sign in', { color: 'red' }],
  ['logout', 'Signed out'],
  ['sign_ins_ended', 'Ended all sign-ins'],
  ['refresh_token_reused', 'Reused a refresh token', { color: 'red' }],
  ['session_key_issued', 'Unlocked secrets', { color: 'orange' }],
  ['user_created', 'Created a user'],
  ['user_changed', 'Changed a user'],
  ['user_deleted', 'Deleted a user'],
  ['group_created', 'Created a group'],
  ['group_changed', 'Changed a group'],
  ['group_deleted', 'Deleted a group'],
  ['permission_created', 'Created a permission'],
  ['permission_changed', 'Changed a permission'],
  ['permission_deleted', 'Deleted a permission'],
  ['token_created', 'Created a token'],
  ['token_changed', 'Changed a token'],
  ['token_deleted', 'Deleted a token'],
  ['user_key_created', 'Created a user key'],
  ['user_key_changed', 'Changed a user key'],
  ['user_key_deleted', 'Deleted a user key'],
] as const;

export type AuditEventName = (typeof EVENTS)[number][0];

export const auditEvent = defineModel('users.auditevent', {
  name: 'audit event',
  summary: 'A sign-in, a failed attempt at one, or a change to who may do what.',
  operations: [],
  fields: {
    time: dateTime({ required: true, index: true, description: 'When it happened.' }),
    event: choice(choices('AuditEventKind', EVENTS), {
      required: true,
      description: 'What happened.',
    }),
    user: link('users.user', { onDelete: 'clear', description: 'Who did it.' }),
    user_name: text({ description: 'Their name at the time, or the name that was attempted.' }),
    client_address: text({ description: 'Where the request came from.' }),
    request_id: text({ label: 'Request ID', description: 'The request that caused it.' }),
    subject: text({ description: 'What it was done to.' }),
    details: jsonObject({
      default: {},
      description: 'The method and cause, or the values before and after.',
    }),
  },
  display: { uses: ['event', 'user_name'], value: (row) => `${row.event} ${row.user_name}`.trim() },
  ordering: ['-time'],
  quickSearch: ['user_name', 'subject', 'client_address'],
  brief: ['time', 'event', 'user_name'],
  listColumns: ['time', 'event', 'user_name', 'subject', 'client_address'],
});
