import { count, decimal, defineModel, integer, link, slug } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { nameFields, primaryFields } from '../common/fields.ts';

export const virtualMachineType = defineModel('virtualization.virtualmachinetype', {
  name: 'virtual machine type',
  summary: 'A size or flavour of virtual machine, with defaults for new ones.',
  features: [...standardFeatures, 'image_attachments'],
  fields: {
    ...nameFields,
    slug: slug({ required: true, unique: true, searchWeight: 110 }),
    default_platform: link('dcim.platform', { onDelete: 'clear' }),
    default_vcpus: decimal({
      digits: [6, 2],
      min: 0.01,
      description: 'The vCPUs that a new machine gets.',
    }),
    default_memory: integer({
      unit: 'MB',
      description: 'The memory that a new machine gets, in megabytes.',
    }),
    ...primaryFields,
    virtual_machine_count: count('instances'),
  },
  unique: [{ fields: ['name'], ignoreCase: ['name'] }],
  brief: ['name', 'slug', 'description'],
  searchShows: ['default_platform', 'default_vcpus', 'default_memory', 'description'],
  clone: ['default_platform', 'default_vcpus', 'default_memory'],
  listColumns: [
    'name',
    'default_platform',
    'default_vcpus',
    'default_memory',
    'virtual_machine_count',
    'description',
  ],
  graphql: { filters: { virtual_machine_count: { input: 'IntComparisonFilterLookup' } } },
});
