import { count, defineModel } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';

export const tunnelGroup = defineModel('vpn.tunnelgroup', {
  name: 'tunnel group',
  summary: 'Tunnels that belong together.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    ...uniqueNameFields,
    ...primaryFields,
    tunnel_count: count('tunnels'),
  },
  brief: ['name', 'slug', 'description', 'tunnel_count'],
  searchShows: ['description'],
  listColumns: ['name', 'tunnel_count', 'description'],
});
