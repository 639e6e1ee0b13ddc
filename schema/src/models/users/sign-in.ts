import { dateTime, defineModel, link, uuid } from '../../declare/index.ts';

export const signIn = defineModel('users.signin', {
  name: 'sign in',
  summary: 'A chain of access and refresh tokens, which work for as long as this row exists.',
  internal: true,
  fields: {
    user: link('users.user', { required: true, onDelete: 'cascade' }),
    /** Random, so that no token matches a row of a restored or replaced database by chance. */
    sid: uuid({ required: true, unique: true, hidden: true }),
    /** The one refresh token that has not been used yet. */
    refresh_jti: uuid({ required: true, hidden: true }),
    expires: dateTime({ required: true }),
  },
});
