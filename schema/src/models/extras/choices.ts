import { choices } from '../../declare/index.ts';

export const customFieldChoiceSetBases = choices('CustomFieldChoiceSetBase', [
  ['IATA', 'IATA (Airport codes)'],
  ['ISO_3166', 'ISO 3166 (Country codes)'],
  ['UN_LOCODE', 'UN/LOCODE (Location codes)'],
]);

export const customFieldFilterLogics = choices(
  'CustomFieldFilterLogic',
  [
    ['disabled', 'Disabled'],
    ['loose', 'Loose'],
    ['exact', 'Exact'],
  ],
  { prefix: 'FILTER' },
);

export const customFieldTypes = choices(
  'CustomFieldType',
  [
    ['text', 'Text'],
    ['longtext', 'Text (long)'],
    ['integer', 'Integer'],
    ['decimal', 'Decimal'],
    ['boolean', 'Boolean (true/false)'],
    ['date', 'Date'],
    ['datetime', 'Date & time'],
    ['url', 'URL'],
    ['json', 'JSON'],
    ['select', 'Selection'],
    ['multiselect', 'Multiple selection'],
    ['object', 'Object'],
    ['multiobject', 'Multiple objects'],
  ],
  { prefix: 'TYPE' },
);

export const customFieldEditabilities = choices('CustomFieldUIEditable', [
  ['yes', 'Yes', { color: 'green' }],
  ['no', 'No', { color: 'red' }],
  ['hidden', 'Hidden', { color: 'gray' }],
]);

export const customFieldVisibilities = choices('CustomFieldUIVisible', [
  ['always', 'Always', { color: 'green' }],
  ['if-set', 'If set', { color: 'yellow' }],
  ['hidden', 'Hidden', { color: 'gray' }],
]);

export const customLinkButtonClasses = choices('CustomLinkButtonClass', [
  ['default', 'Default'],
  ['blue', 'Blue'],
  ['indigo', 'Indigo'],
  ['purple', 'Purple'],
  ['pink', 'Pink'],
  ['red', 'Red'],
  ['orange', 'Orange'],
  ['yellow', 'Yellow'],
  ['green', 'Green'],
  ['teal', 'Teal'],
  ['cyan', 'Cyan'],
  ['gray', 'Gray'],
  ['black', 'Black'],
  ['white', 'White'],
  ['ghost-dark', 'Link'],
]);

export const eventRuleActions = choices('EventRuleAction', [
  ['webhook', 'Webhook'],
  ['script', 'Script'],
  ['notification', 'Notification'],
]);

export const journalEntryKinds = choices(
  'JournalEntryKind',
  [
    ['info', 'Info', { color: 'cyan' }],
    ['success', 'Success', { color: 'green' }],
    ['warning', 'Warning', { color: 'yellow' }],
    ['danger', 'Danger', { color: 'red' }],
  ],
  { prefix: 'KIND' },
);

export const managedFileRootPaths = choices('ManagedFileRootPath', [
  ['scripts', 'Scripts'],
  ['reports', 'Reports'],
]);

export const notificationEventTypes = choices('NotificationEventType', [
  ['object_created', 'Object created'],
  ['object_updated', 'Object updated'],
  ['object_deleted', 'Object deleted'],
  ['job_started', 'Job started'],
  ['job_completed', 'Job completed'],
  ['job_failed', 'Job failed'],
  ['job_errored', 'Job errored'],
]);

export const webhookHttpMethods = choices('WebhookHttpMethod', [
  ['GET', 'GET'],
  ['POST', 'POST'],
  ['PUT', 'PUT'],
  ['PATCH', 'PATCH'],
  ['DELETE', 'DELETE'],
]);
