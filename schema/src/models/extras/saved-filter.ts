import {
  boolean,
  by,
  defineModel,
  jsonObject,
  link,
  objectTypes,
  slug,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { usableFilter } from './sharing.ts';

export const savedFilter = defineModel('extras.savedfilter', {
  name: 'saved filter',
  summary: 'Filters that are kept under a name.',
  features: [...trackedFeatures, 'cloning', 'export_templates'],
  fields: {
    name: text({ required: true, unique: true, max: 100 }),
    slug: slug({ required: true, unique: true }),
    object_types: objectTypes({ required: true }),
    description: text({ max: 200 }),
    user: link('users.user', { onDelete: 'clear', description: 'The user who saved it.' }),
    weight: smallInteger({ default: 100 }),
    enabled: boolean({ default: true, description: 'Whether it is offered.' }),
    shared: boolean({ default: true, description: 'Whether other users may use it.' }),
    parameters: jsonObject({ required: true, description: 'The filters, by name.' }),
    owner: link('users.owner'),
  },
  ordering: ['weight', 'name'],
  filters: {
    usable: usableFilter,
    object_type_id: by('object_types__id'),
    object_type: by('object_types'),
  },
  brief: ['name', 'slug', 'description'],
  clone: ['object_types', 'weight', 'enabled', 'parameters'],
  listColumns: ['name', 'object_types', 'user', 'shared', 'enabled', 'description'],
  access: { privateTo: 'user', sharedIf: 'shared' },
  rest: { plain: ['user'] },
});
