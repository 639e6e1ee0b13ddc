import { defineModel, json, link } from '../../declare/index.ts';

export const dashboard = defineModel('extras.dashboard', {
  name: 'dashboard',
  summary: 'The widgets on the home page of one user.',
  fields: {
    user: link('users.user', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'dashboard',
    }),
    layout: json({ default: [], description: 'Where each widget is.' }),
    config: json({ default: {}, description: 'The kind and settings of each widget.' }),
  },
  access: { privateTo: 'user' },
  rest: false,
});
