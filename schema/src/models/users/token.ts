import {
  boolean,
  choice,
  credential,
  dateTime,
  defineModel,
  ipNetwork,
  link,
  listOf,
  provided,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { tokenVersions } from './choices.ts';

export const token = defineModel('users.token', {
  name: 'token',
  summary: 'A secret with which a program acts as a user.',
  fields: {
    version: choice(tokenVersions, {
      default: 2,
      description: '2 for tokens that start with `nbt_`; 1 for the older kind.',
    }),
    key: text({
      max: 12,
      nullable: true,
      unique: true,
      readOnly: true,
      description: 'The public part of a version 2 token, by which it is found.',
    }),
    user: link('users.user', {
      required: true,
      onDelete: 'cascade',
      reverse: 'tokens',
      description: 'The user that it acts as.',
    }),
    description: text({ max: 200 }),
    created: dateTime({ readOnly: true }),
    expires: dateTime({ description: 'When it stops working; never unless given.' }),
    last_used: dateTime({ readOnly: true, description: 'When it was last used.' }),
    enabled: boolean({ default: true, description: 'Whether it is accepted.' }),
    write_enabled: boolean({ default: true, description: 'Whether it may change anything.' }),
    pepper_id: smallInteger({
      readOnly: true,
      description: "Which of the server's peppers went into its digest.",
    }),
    allowed_ips: listOf(ipNetwork(), {
      label: 'Allowed IPs',
      description: 'The networks that it may be used from; any unless given.',
    }),
    token: provided(text({ nullable: true }), {
      input: credential(),
      confidential: true,
      description: 'The secret. It is shown once, when the token is made.',
    }),
    hmac_digest: text({ max: 64, nullable: true, hidden: true, index: true }),
  },
  display: 'key',
  ordering: ['-created'],
  quickSearch: ['key', 'user__username', 'description'],
  brief: ['version', 'key', 'enabled', 'write_enabled', 'description'],
  listColumns: ['key', 'user', 'enabled', 'write_enabled', 'expires', 'last_used', 'description'],
  actions: ['grant'],
  rest: { plain: ['version'] },
});
