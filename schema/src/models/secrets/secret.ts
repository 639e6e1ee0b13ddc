import {
  binary,
  credential,
  defineModel,
  link,
  linkToAny,
  provided,
  text,
} from '../../declare/index.ts';

export const secret = defineModel('secrets.secret', {
  name: 'secret',
  summary: 'A credential of a device or virtual machine, stored encrypted.',
  features: ['tags', 'custom_fields', 'change_logging', 'event_rules', 'export_templates'],
  fields: {
    assigned_object: linkToAny(['dcim.device', 'virtualization.virtualmachine'], {
      required: true,
      reverse: 'secrets',
      description: 'The device or virtual machine that it opens.',
    }),
    device: link('dcim.device', {
      onDelete: 'cascade',
      description: 'A shorter way to assign a device.',
    }),
    virtual_machine: link('virtualization.virtualmachine', {
      onDelete: 'cascade',
      description: 'A shorter way to assign a virtual machine.',
    }),
    role: link('secrets.secretrole', {
      required: true,
      reverse: 'secrets',
      description: 'What it is for.',
    }),
    name: text({
      max: 100,
      searchWeight: 100,
      description: 'Often a user name. It is not encrypted.',
    }),
    plaintext: provided(text({ nullable: true }), {
      input: credential({ nullable: true }),
      confidential: true,
      description: 'Its value. Reading and writing it need a session key; without one it is null.',
    }),
    hash: text({ readOnly: true, description: 'The SHA-256 of the stored ciphertext.' }),
    ciphertext: binary({ required: true, readOnly: true, hidden: true }),
  },
  display: {
    uses: ['name', 'role', 'assigned_object'],
    async value({ name }, read) {
      const [role, object] = await Promise.all([read('role'), read('assigned_object')]);
      return `${role} for ${object}${name && ` (${name})`}`;
    },
  },
  unique: [['assigned_object', 'role', 'name']],
  ordering: ['role', 'name'],
  quickSearch: ['name', 'device__name', 'virtual_machine__name'],
  brief: ['name'],
  searchShows: ['role', 'assigned_object'],
  listColumns: ['assigned_object', 'role', 'name', 'last_updated'],
  changesRelateTo: 'assigned_object',
});
