import { defineModel, json, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { syncedDataFields } from '../common/synced-data.ts';

export const configContextProfile = defineModel('extras.configcontextprofile', {
  name: 'config context profile',
  summary: 'A schema for the data of config contexts.',
  features: [...standardFeatures, 'synced_data'],
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    schema: json({ description: 'The JSON Schema that the data must fit.' }),
    ...primaryFields,
    ...syncedDataFields,
  },
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: ['schema'],
  listColumns: ['name', 'description'],
  graphql: { filters: typedAs('IntFilterLookup', 'data_source_id', 'data_file_id') },
  actions: ['sync'],
});
