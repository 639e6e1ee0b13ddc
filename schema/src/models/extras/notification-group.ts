import { defineModel, many, text } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';

export const notificationGroup = defineModel('extras.notificationgroup', {
  name: 'notification group',
  summary: 'The users and groups that an event rule notifies.',
  features: trackedFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100 }),
    description: text({ max: 200 }),
    groups: many('users.group', { reverse: 'notification_groups' }),
    users: many('users.user', { reverse: 'notification_groups' }),
  },
  brief: ['name', 'description'],
  listColumns: ['name', 'description'],
});
