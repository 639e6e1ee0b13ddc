import {
  boolean,
  by,
  choice,
  defineModel,
  json,
  linkToAny,
  listOf,
  objectTypes,
  text,
} from '../../declare/index.ts';
import { extensibleFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { eventRuleActions, notificationEventTypes } from './choices.ts';

export const eventRule = defineModel('extras.eventrule', {
  name: 'event rule',
  summary: 'Runs a webhook, script or notification when something happens to objects.',
  features: extensibleFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 150, searchWeight: 100 }),
    object_types: objectTypes({ required: true, of: { feature: 'event_rules' } }),
    enabled: boolean({ default: true, description: 'Whether it runs.' }),
    event_types: listOf(choice(notificationEventTypes), {
      required: true,
      description: 'The events that set it off.',
    }),
    conditions: json({ description: 'What an object must be like for it to run.' }),
    action_type: choice(eventRuleActions, { default: 'webhook', description: 'What it runs.' }),
    action_object: linkToAny(['extras.webhook', 'extras.script', 'extras.notificationgroup'], {
      required: true,
      reverse: 'event_rules',
      description: 'The webhook, script or group that it runs.',
    }),
    action_data: json({ rest: false, description: 'Data that is passed to the action.' }),
    ...primaryFields,
  },
  filters: {
    event_type: by('event_types'),
    object_type_id: by('object_types__id'),
    object_type: by('object_types'),
  },
  brief: ['name', 'description'],
  listColumns: ['name', 'enabled', 'object_types', 'event_types', 'action_object', 'description'],
});
