import { binary, boolean, code, defineModel, link } from '../../declare/index.ts';

export const userKey = defineModel('secrets.userkey', {
  name: 'user key',
  summary: "A user's public key, which once active holds their copy of the key to all secrets.",
  fields: {
    user: link('users.user', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      description: 'Whose key it is; the caller unless given.',
    }),
    public_key: code({ required: true, max: 4000, description: 'An RSA public key, as PEM.' }),
    is_active: boolean({ readOnly: true, description: 'Whether it can unlock secrets.' }),
    wrapped_master_key: binary({ readOnly: true, hidden: true }),
  },
  display: { uses: ['user'], value: async (_, read) => `Key of ${await read('user__username')}` },
  ordering: ['user'],
  quickSearch: ['user__username'],
  brief: ['is_active'],
  listColumns: ['user', 'is_active'],
});
