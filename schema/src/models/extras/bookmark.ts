import { dateTime, defineModel, link, linkToAny } from '../../declare/index.ts';
import { shownAs } from '../common/display.ts';

export const bookmark = defineModel('extras.bookmark', {
  name: 'bookmark',
  summary: 'An object that a user keeps at hand.',
  fields: {
    object: linkToAny(
      { feature: 'bookmarks' },
      { required: true, description: 'The object that is marked.' },
    ),
    user: link('users.user', { required: true, onDelete: 'cascade' }),
    created: dateTime({ readOnly: true }),
  },
  display: shownAs('object'),
  ordering: ['created'],
  unique: [['object', 'user']],
  brief: ['object_id', 'object_type'],
  consolePath: false,
});
