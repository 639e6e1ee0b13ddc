import { count, defineModel, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const cableBundle = defineModel('dcim.cablebundle', {
  name: 'cable bundle',
  summary: 'Cables that run together.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    ...primaryFields,
    cable_count: count('cables'),
  },
  brief: ['name', 'description'],
  searchShows: ['description'],
  listColumns: ['name', 'cable_count', 'description'],
});
