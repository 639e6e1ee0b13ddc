import { choice, dateTime, defineModel, provided, text } from '../../declare/index.ts';
import { syncedDataFields } from '../common/synced-data.ts';
import { managedFileRootPaths } from './choices.ts';

export const scriptModule = defineModel('extras.scriptmodule', {
  name: 'script module',
  summary: 'A file that holds scripts.',
  features: ['jobs', 'synced_data'],
  fields: {
    file_path: text({ required: true, max: 100, description: 'Its path within that folder.' }),
    title: provided(text(), { description: 'The name that it gives itself, or that of its file.' }),
    origin: provided(text({ nullable: true }), {
      description: 'Where its source is from: file, upload or data source.',
    }),
    error: provided(text({ nullable: true }), { description: 'Why it cannot be loaded.' }),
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
  actions: ['sync'],
});
