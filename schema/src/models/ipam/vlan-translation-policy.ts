import { defineModel, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const vlanTranslationPolicy = defineModel('ipam.vlantranslationpolicy', {
  name: 'VLAN translation policy',
  summary: 'Rules by which an interface rewrites VLAN numbers.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    ...primaryFields,
  },
  brief: ['name', 'description'],
  searchShows: ['description'],
  listColumns: ['name', 'description'],
  rest: {
    include: ['rules'],
    nested: { rules: ['policy', 'local_vid', 'remote_vid', 'description'] },
  },
});
