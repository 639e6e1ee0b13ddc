import { dateTime, defineModel, link, linkToAny } from '../../declare/index.ts';
import { shownAs } from '../common/display.ts';

export const subscription = defineModel('extras.subscription', {
  name: 'subscription',
  summary: 'A wish of a user to be told when an object changes.',
  fields: {
    object: linkToAny(
      { feature: 'notifications' },
      { required: true, description: 'The object that is watched.' },
    ),
    user: link('users.user', { required: true, onDelete: 'cascade', reverse: 'subscriptions' }),
    created: dateTime({ readOnly: true }),
  },
  display: shownAs('object'),
  ordering: ['-created', 'user'],
  unique: [['object', 'user']],
  brief: ['object_type', 'object_id', 'user'],
  consolePath: false,
  graphql: { vacant: { changelog: 'core.objectchange' } },
});
