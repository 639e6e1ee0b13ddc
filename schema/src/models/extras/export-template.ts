import { by, defineModel, link, objectTypes, text } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { typedAs } from '../common/graphql.ts';
import { syncedDataFields } from '../common/synced-data.ts';
import { renderingFields } from './rendering.ts';

export const exportTemplate = defineModel('extras.exporttemplate', {
  name: 'export template',
  summary: 'A template that renders a list of objects as a file.',
  features: [...trackedFeatures, 'cloning', 'export_templates', 'synced_data'],
  fields: {
    name: text({ required: true, max: 100 }),
    object_types: objectTypes({ required: true }),
    description: text({ max: 200 }),
    ...renderingFields,
    ...syncedDataFields,
    owner: link('users.owner'),
  },
  naturalKey: ['name'],
  filters: { object_type_id: by('object_types__id'), object_type: by('object_types') },
  brief: ['name', 'description'],
  clone: [
    'object_types',
    'template_code',
    'mime_type',
    'file_name',
    'file_extension',
    'as_attachment',
  ],
  listColumns: ['name', 'object_types', 'file_extension', 'description'],
  graphql: { filters: typedAs('IntFilterLookup', 'data_source_id', 'data_file_id') },
  actions: ['sync'],
});
