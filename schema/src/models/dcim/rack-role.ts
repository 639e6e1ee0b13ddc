import { color, count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const rackRole = defineModel('dcim.rackrole', {
  name: 'rack role',
  summary: 'What racks are for, such as compute or storage.',
  features: standardFeatures,
  fields: {
    ...uniqueNameFields,
    color: color({ default: '9e9e9e' }),
    ...primaryFields,
    rack_count: count('racks'),
  },
  brief: ['name', 'slug', 'description', 'rack_count'],
  searchShows: ['description'],
  listColumns: ['name', 'color', 'rack_count', 'description'],
});
