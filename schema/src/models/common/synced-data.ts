import { boolean, dateTime, link, text } from '../../declare/index.ts';

/** The fields of a type whose content may come from a file of a data source. */
export const syncedDataFields = {
  data_source: link('core.datasource', {
    description: 'The source of the file that its content comes from.',
  }),
  data_file: link('core.datafile', {
    onDelete: 'clear',
    narrowBy: { source_id: 'data_source' },
    description: 'The file that its content comes from.',
  }),
  data_path: text({
    max: 1000,
    readOnly: true,
    description: 'The path of that file within its source.',
  }),
  auto_sync_enabled: boolean({
    description: 'Whether its content follows each change of the file.',
  }),
  data_synced: dateTime({
    readOnly: true,
    description: 'When its content was last read from the file.',
  }),
};
