import {
  binary,
  custom,
  dateTime,
  defineModel,
  integer,
  link,
  text,
  uuid,
} from '../../declare/index.ts';

export const dataFile = defineModel('core.datafile', {
  name: 'data file',
  summary: 'A copy of one file of a data source.',
  fields: {
    source: link('core.datasource', { required: true, onDelete: 'cascade', reverse: 'datafiles' }),
    path: text({
      required: true,
      max: 1000,
      searchWeight: 200,
      description: 'Its path within the source.',
    }),
    last_updated: dateTime({ readOnly: true }),
    size: integer({ unit: 'B', required: true, description: 'Its length in bytes.' }),
    hash: text({ required: true, max: 64, description: 'The SHA-256 digest of its content.' }),
    created: dateTime({ readOnly: true, rest: false }),
    data: binary({ required: true, hidden: true }),
  },
  display: 'path',
  ordering: ['source', 'path'],
  unique: [['source', 'path']],
  filters: Object.fromEntries(
    ['created', 'updated', 'modified'].map((verb) => [
      `${verb}_by_request`,
      custom(uuid(), () => [], 'Matches nothing, since changes of files are not recorded.'),
    ]),
  ),
  brief: ['path'],
  searchShows: ['source'],
  listColumns: ['path', 'source'],
  operations: [],
  graphql: { scalars: { created: 'DateTime!', last_updated: 'DateTime!' } },
});
