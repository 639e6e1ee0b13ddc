import { choice, dateTime, defineModel, text } from '../../declare/index.ts';
import { syncedDataFields } from '../common/synced-data.ts';
import { managedFileRootPaths } from './choices.ts';

export const scriptModule = defineModel('extras.scriptmodule', {
  name: 'script module',
  summary: 'A file that holds scripts.',
  features: ['jobs', 'synced_data'],
  fields: {
    file_path: text({ required: true, max: 100, description: 'Its path within that folder.' }),
    created: dateTime({ readOnly: true }),
    last_updated: dateTime({ readOnly: true }),
    ...syncedDataFields,
    file_root: choice(managedFileRootPaths, {
      required: true,
      description: 'The folder that it is kept in.',
    }),
  },
  display: 'file_path',
  ordering: ['file_root', 'file_path'],
  unique: [['file_root', 'file_path']],
  table: 'core_managedfile',
  operations: ['delete'],
  rest: false,
});
