import { defineModel, jsonObject, link } from '../../declare/index.ts';

export const userConfig = defineModel('users.userconfig', {
  name: 'user config',
  summary: 'The preferences of one user.',
  fields: {
    user: link('users.user', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'config',
    }),
    data: jsonObject({ default: {}, description: 'The preferences, by name.' }),
  },
  ordering: ['user'],
  access: { privateTo: 'user' },
  rest: false,
});
