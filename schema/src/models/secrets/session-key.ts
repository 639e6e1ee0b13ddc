import { binary, defineModel, link } from '../../declare/index.ts';

export const sessionKey = defineModel('secrets.sessionkey', {
  name: 'session key',
  summary: "The master key and a user's session key, each encrypted under the other.",
  internal: true,
  fields: {
    user: link('users.user', { required: true, unique: true, onDelete: 'cascade' }),
    sealed_master_key: binary({ required: true, hidden: true }),
    sealed_session_key: binary({ required: true, hidden: true }),
  },
});
