import {
  by,
  choice,
  type ComputedField,
  custom,
  dateTime,
  defineModel,
  derived,
  InvalidValue,
  json,
  type JsonObject,
  jsonObject,
  link,
  linkToAny,
  provided,
  text,
  textKind,
  valueField,
  uuid,
  type Where,
} from '../../declare/index.ts';
import { labelIn, typeLabel } from '../common/display.ts';
import { withoutHiddenNames, withoutHiddenTags } from './change-masks.ts';
import { objectChangeActions } from './choices.ts';

const BOOKKEEPING = /^(_.*|created|last_updated|level|lft|rght|tree_id)$/;

/** A recorded state without timestamps and caches, which is how REST answers with it. */
function cleaned(column: string): ComputedField {
  return derived(jsonObject({ required: true }), {
    uses: [column],
    value: (row: Record<string, JsonObject | null>) =>
      Object.fromEntries(
        Object.entries(row[column] ?? {}).filter(([name]) => !BOOKKEEPING.test(name)),
      ),
    description: `\`${column}\` without timestamps and caches; empty where there is none.`,
  });
}

function changesOf(object: string): Where {
  const [, type, id] = /^(\w+\.\w+):(\d{1,15})$/.exec(object) ?? [];
  if (!id) throw new InvalidValue('Give a type and an ID, as in dcim.site:1.');
  return ['changed_object', 'related_object'].map((link) => ({
    [`${link}_type`]: type,
    [`${link}_id`]: id,
  }));
}

export const objectChange = defineModel('core.objectchange', {
  name: 'object change',
  summary: 'The record of one object being created, changed or deleted.',
  plentiful: true,
  fields: {
    time: dateTime({ required: true, index: true, description: 'When it happened.' }),
    user: link('users.user', {
      onDelete: 'clear',
      reverse: 'changes',
      description: 'The user who made the change.',
    }),
    user_name: text({ max: 150, readOnly: true, description: 'The name that this user had then.' }),
    request_id: uuid({
      required: true,
      index: true,
      description: 'Shared by all changes of one request.',
    }),
    action: choice(objectChangeActions, { required: true, description: 'What was done.' }),
    changed_object: linkToAny(
      { feature: 'change_logging' },
      {
        required: true,
        onDelete: 'keep',
        reverse: 'changelog',
        description: 'The object that changed, if it still exists.',
      },
    ),
    object_repr: text({
      label: 'Object',
      max: 200,
      readOnly: true,
      description: 'The display of the object at the time.',
    }),
    message: text({ max: 200, readOnly: true, description: 'The note that came with the change.' }),
    prechange_data: json({
      readOnly: true,
      rest: false,
      description: 'The object before the change.',
    }),
    postchange_data: json({
      readOnly: true,
      rest: false,
      description: 'The object after the change.',
    }),
    prechange_data_clean: cleaned('prechange_data'),
    postchange_data_clean: cleaned('postchange_data'),
    related_changes: provided(
      { objects: 'core.objectchange', many: true },
      { rest: false, costly: true, description: 'The first 100 other changes of its request.' },
    ),
    related_object: linkToAny(
      { feature: 'change_logging' },
      {
        onDelete: 'keep',
        rest: false,
        description: 'Another object whose change log shows this record.',
      },
    ),
  },
  display: {
    uses: ['changed_object_type', 'object_repr', 'action', 'user_name'],
    value: (row) =>
      `${typeLabel(row.changed_object_type)} ${row.object_repr} ${labelIn(objectChangeActions, row.action).toLowerCase()} by ${row.user_name}`,
  },
  ordering: ['-time'],
  filters: {
    concerning: custom(
      valueField<string>(textKind('type_and_id')),
      changesOf,
      'An object, as in `dcim.site:1`: its changes and those of its parts.',
    ),
    time_after: by('time', { lookup: 'gte' }),
    time_before: by('time', { lookup: 'lte' }),
  },
  quickSearch: ['user_name', 'object_repr', 'message'],
  brief: [
    'display_url',
    'time',
    'user',
    'user_name',
    'request_id',
    'action',
    'changed_object_type',
    'changed_object_id',
    'changed_object',
    'object_repr',
    'message',
    'prechange_data_clean',
    'postchange_data_clean',
  ],
  listColumns: ['time', 'action', 'object_repr', 'changed_object_type', 'user_name', 'message'],
  operations: [],
  access: {
    hiddenWith: 'changed_object',
    masks: {
      object_repr: withoutHiddenNames,
      prechange_data: withoutHiddenTags,
      postchange_data: withoutHiddenTags,
    },
  },
  rest: {
    rename: { prechange_data_clean: 'prechange_data', postchange_data_clean: 'postchange_data' },
  },
  consolePath: '/core/changelog/',
});
