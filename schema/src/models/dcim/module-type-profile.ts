import { defineModel, json, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const moduleTypeProfile = defineModel('dcim.moduletypeprofile', {
  name: 'module type profile',
  summary: 'A class of module types, such as power supplies, and the attributes that they have.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    schema: json({ description: 'The JSON Schema that the attributes must fit.' }),
    ...primaryFields,
  },
  brief: ['name', 'description'],
  searchShows: ['name', 'description'],
  clone: ['schema'],
  listColumns: ['name', 'description'],
});
