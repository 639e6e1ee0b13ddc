import { boolean, defineModel, link, text } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { typedAs } from '../common/graphql.ts';
import { syncedDataFields } from '../common/synced-data.ts';
import { renderingFields } from './rendering.ts';

export const configTemplate = defineModel('extras.configtemplate', {
  name: 'config template',
  summary: 'A template that renders the configuration of a device or virtual machine.',
  features: [...trackedFeatures, 'custom_links', 'export_templates', 'synced_data', 'tags'],
  fields: {
    name: text({ required: true, max: 100 }),
    description: text({ max: 200 }),
    ...renderingFields,
    debug: boolean({ description: 'Whether a failed rendering tells in detail where it failed.' }),
    ...syncedDataFields,
    owner: link('users.owner'),
  },
  naturalKey: ['name'],
  brief: ['name', 'description'],
  listColumns: ['name', 'description'],
  graphql: { filters: typedAs('IntFilterLookup', 'data_source_id', 'data_file_id') },
  actions: ['sync'],
});
