import { defineModel, integer, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';

export const virtualDisk = defineModel('virtualization.virtualdisk', {
  name: 'virtual disk',
  summary: 'A disk of a virtual machine.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 64, natural: true, searchWeight: 100 }),
    virtual_machine: link('virtualization.virtualmachine', {
      required: true,
      onDelete: 'cascade',
      reverse: 'virtualdisks',
    }),
    description: text({ max: 200, searchWeight: 500 }),
    size: integer({ unit: 'MB', required: true, description: 'Its size in megabytes.' }),
    owner: link('users.owner'),
  },
  ordering: ['virtual_machine', 'name'],
  unique: [['virtual_machine', 'name']],
  brief: ['virtual_machine', 'name', 'description', 'size'],
  searchShows: ['virtual_machine', 'size', 'description'],
  listColumns: ['name', 'virtual_machine', 'size', 'description'],
  changesRelateTo: 'virtual_machine',
});
