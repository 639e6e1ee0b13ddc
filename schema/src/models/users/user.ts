import {
  boolean,
  by,
  byLink,
  credential,
  dateTime,
  defineModel,
  email,
  many,
  text,
  writeOnly,
} from '../../declare/index.ts';
import { qualified } from '../common/display.ts';

export const user = defineModel('users.user', {
  name: 'user',
  summary: 'A person or program that signs in.',
  fields: {
    username: text({
      required: true,
      unique: true,
      max: 150,
      format: [/^[\p{L}\p{N}_.@+-]+$/u, 'Use letters, digits and @ . + - _ only.'],
      description: 'The name to sign in with.',
    }),
    password: writeOnly(credential(), {
      confidential: true,
      description: 'A new password. Only its hash is kept.',
    }),
    first_name: text({ max: 150 }),
    last_name: text({ max: 150 }),
    email: email(),
    is_active: boolean({ default: true, description: 'Whether the user may sign in.' }),
    date_joined: dateTime({ description: 'When the account was made.' }),
    last_login: dateTime({ readOnly: true, description: 'When the user last signed in.' }),
    groups: many('users.group', {
      reverse: 'users',
      description: 'The groups whose permissions the user has too.',
    }),
    is_superuser: boolean({
      rest: false,
      description: 'Whether the user may do everything, whatever the permissions say.',
    }),
    is_admin: boolean({
      rest: false,
      description: 'Whether the user manages users, groups and permissions, superusers apart.',
    }),
    object_permissions: many('users.objectpermission', {
      label: 'Permissions',
      description: 'The permissions given to the user directly.',
    }),
    password_hash: text({ hidden: true }),
  },
  display: {
    uses: ['username', 'first_name', 'last_name'],
    value: (row) => qualified(row.username, `${row.first_name} ${row.last_name}`.trim()),
  },
  ordering: ['username'],
  handle: 'username',
  filters: {
    ...byLink('owner', 'owners', 'name'),
    ...byLink('group', 'groups', 'name'),
    permission_id: by('object_permissions'),
    notification_group_id: by('notification_groups'),
  },
  quickSearch: ['username', 'first_name', 'last_name', 'email'],
  brief: ['username'],
  listColumns: [
    'username',
    'first_name',
    'last_name',
    'email',
    'groups',
    'is_active',
    'last_login',
  ],
  rest: { rename: { object_permissions: 'permissions' } },
  graphql: { scalars: { date_joined: 'DateTime!' } },
});
