import {
  boolean,
  choice,
  code,
  count,
  dateTime,
  defineModel,
  json,
  text,
  underKeys,
  userInfo,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { dataSourceStatuses, dataSourceTypes, jobIntervals } from './choices.ts';

export const dataSource = defineModel('core.datasource', {
  name: 'data source',
  summary: 'A folder, Git repository or bucket from which files are copied.',
  features: [...standardFeatures, 'jobs'],
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    type: choice(dataSourceTypes, { required: true, description: 'How its files are fetched.' }),
    source_url: text({
      required: true,
      max: 200,
      searchWeight: 300,
      credentials: userInfo,
      description: 'Where its files are.',
    }),
    enabled: boolean({ default: true, description: 'Whether it may be synchronised.' }),
    status: choice(dataSourceStatuses, {
      default: 'new',
      readOnly: true,
      description: 'How its last synchronisation went.',
    }),
    sync_interval: choice(jobIntervals, {
      unit: 'min',
      description: 'Minutes between automatic synchronisations.',
    }),
    parameters: json({
      credentials: underKeys('password', 'aws_secret_access_key'),
      description: 'Options of its type, such as a branch.',
    }),
    ignore_rules: code({ description: 'Patterns of files to leave out, one to a line.' }),
    ...primaryFields,
    last_synced: dateTime({ readOnly: true, description: 'When it was last synchronised.' }),
    file_count: count('datafiles'),
  },
  brief: ['name', 'description'],
  searchShows: ['type', 'status', 'description'],
  listColumns: ['name', 'type', 'status', 'enabled', 'file_count', 'description'],
  actions: ['sync'],
  rest: { plain: ['sync_interval'] },
  graphql: { filters: { type: { input: 'StrFilterLookup' } } },
});
