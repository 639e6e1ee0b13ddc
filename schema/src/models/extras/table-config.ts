import {
  boolean,
  defineModel,
  link,
  listOf,
  objectType,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { usableFilter } from './sharing.ts';

export const tableConfig = defineModel('extras.tableconfig', {
  name: 'table config',
  summary: 'A choice of columns and order for a list, kept under a name.',
  features: [...trackedFeatures, 'cloning'],
  fields: {
    name: text({ required: true, max: 100 }),
    object_type: objectType({ required: true, description: 'The type whose list it is for.' }),
    table: text({ required: true, max: 100, description: 'The name of the table that it is for.' }),
    description: text({ max: 200 }),
    user: link('users.user', { onDelete: 'clear', description: 'The user who saved it.' }),
    weight: smallInteger({ default: 1000 }),
    enabled: boolean({ default: true, description: 'Whether it is offered.' }),
    shared: boolean({ default: true, description: 'Whether other users may use it.' }),
    columns: listOf(text({ max: 100 }), {
      required: true,
      description: 'The columns, from left to right.',
    }),
    ordering: listOf(text({ max: 100 }), {
      description: 'The columns to sort by, with `-` to descend.',
    }),
  },
  ordering: ['weight', 'name'],
  naturalKey: ['object_type', 'user', 'name'],
  filters: { usable: usableFilter },
  quickSearch: ['name', 'description', 'table'],
  brief: ['name', 'description', 'object_type', 'table'],
  clone: ['object_type', 'table', 'enabled', 'shared', 'columns', 'ordering'],
  listColumns: ['name', 'object_type', 'table', 'enabled', 'description'],
  access: { privateTo: 'user', sharedIf: 'shared' },
  rest: { plain: ['user'] },
});
