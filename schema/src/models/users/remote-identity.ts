import { defineModel, link, text } from '../../declare/index.ts';

export const remoteIdentity = defineModel('users.remoteidentity', {
  name: 'remote identity',
  summary: 'Who a user is at a source of single sign-on.',
  internal: true,
  fields: {
    user: link('users.user', { required: true, onDelete: 'cascade' }),
    provider: text({ required: true }),
    subject: text({ required: true }),
    /** A digest of what the source last said, and of the settings that applied. */
    fingerprint: text(),
  },
  unique: [['provider', 'subject']],
});
