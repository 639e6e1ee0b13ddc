import { count, defineModel, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { parentIn, primaryFields, uniqueNameFields } from '../common/fields.ts';

export const wirelessLanGroup = defineModel('wireless.wirelesslangroup', {
  name: 'wireless LAN group',
  summary: 'Wireless LANs that belong together.',
  features: standardFeatures,
  tree: true,
  fields: {
    ...uniqueNameFields,
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    parent: parentIn('wireless.wirelesslangroup'),
    ...primaryFields,
    wirelesslan_count: count('subtree__wireless_lans'),
  },
  unique: [['parent', 'name']],
  brief: ['name', 'slug', 'description', 'wirelesslan_count', '_depth'],
  searchShows: ['description'],
  listColumns: ['name', 'wirelesslan_count', 'description'],
});
