import { choice, dateTime, defineModel, link, linkToAny, text } from '../../declare/index.ts';
import { notificationEventTypes } from './choices.ts';

export const notification = defineModel('extras.notification', {
  name: 'notification',
  summary: 'Tells a user that something happened to an object.',
  fields: {
    object: linkToAny('any', {
      required: true,
      onDelete: 'keep',
      description: 'The object that it is about.',
    }),
    user: link('users.user', { required: true, onDelete: 'cascade', reverse: 'notifications' }),
    created: dateTime({ readOnly: true }),
    read: dateTime({ description: 'When the user read it.' }),
    event_type: choice(notificationEventTypes, { required: true, description: 'What happened.' }),
    object_repr: text({
      max: 200,
      readOnly: true,
      rest: false,
      description: 'The display of the object at the time.',
    }),
  },
  display: 'object_repr',
  ordering: ['-created'],
  unique: [['object', 'user']],
  brief: ['object_type', 'object_id', 'user', 'read', 'event_type'],
  rest: { plain: ['event_type'] },
  consolePath: false,
  graphql: {
    filters: { event_type: { input: 'StrFilterLookup' } },
    vacant: { changelog: 'core.objectchange' },
  },
});
