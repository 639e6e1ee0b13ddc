import { count, defineModel, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { parentIn, primaryFields, uniqueNameFields } from '../common/fields.ts';

export const tenantGroup = defineModel('tenancy.tenantgroup', {
  name: 'tenant group',
  summary: 'Tenants that belong together.',
  features: standardFeatures,
  tree: true,
  fields: {
    ...uniqueNameFields,
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    parent: parentIn('tenancy.tenantgroup'),
    ...primaryFields,
    tenant_count: count('subtree__tenants'),
  },
  brief: ['name', 'slug', 'description', 'tenant_count', '_depth'],
  searchShows: ['description'],
  listColumns: ['name', 'tenant_count', 'description'],
});
