import { ALWAYS, findRows, permitted, rule, type WriteHook } from '@plinth/kit';
import { type AnyRow, type Model, quoted } from '@plinth/schema';
import { configTemplate, customLink, dataFile, exportTemplate, graph } from '@plinth/schema/models';
import { environmentFault } from '../templates/environment.ts';
import { includedBy, templateFault } from '../templates/index.ts';

const settingsAreKnown = rule<AnyRow>(
  [configTemplate, exportTemplate],
  (rows, { changed, refuse }) => {
    for (const row of rows) {
      const fault = changed(row, 'environment_params') && environmentFault(row.environment_params);
      if (fault) refuse(row, 'environment_params', fault);
    }
  },
);

/** Rendering reads included files without a permission, so it is their naming that needs one. */
const authorsMayViewWhatTheyInclude = rule<AnyRow>(
  [configTemplate, exportTemplate],
  async (rows, { callerContext, before, changed, refuse }) => {
    if (permitted(callerContext, dataFile) === ALWAYS) return;
    for (const row of rows) {
      const fromItsFile = row.data_file_id && changed(row, 'data_synced');
      if (!row.data_source_id || fromItsFile) continue;
      const earlier = changed(row, 'data_source') ? '' : (before(row)!.template_code as string);
      const known = includedBy(earlier);
      const added = includedBy(row.template_code as string).filter((one) => !known.includes(one));
      if (added.length === 0) continue;
      const where = { source: row.data_source_id, path__in: added };
      const visible = await findRows(callerContext, dataFile, { where, select: ['path'] });
      const missing = added.find((path) => !visible.some((file) => file.path === path));
      if (missing === undefined) continue;
      const message = `Its data source has no file ${quoted(missing)} that you may view.`;
      refuse(row, 'template_code', message);
    }
  },
);

const tableIsReserved = rule(exportTemplate, (templates, { refuse }) => {
  for (const template of templates)
    if (template.name.toLowerCase() === 'table')
      refuse(template, 'name', 'This name is kept for exporting the columns of a list.');
});

/** These render on every page of a type, where nobody could be told of a slip. */
const compiles = (model: Model, ...fields: string[]): WriteHook =>
  rule(model, (rows, { changed, refuse }) => {
    for (const row of rows) {
      for (const field of fields) {
        const fault = changed(row, field) && templateFault(row[field] as string);
        if (fault) refuse(row, field, fault);
      }
    }
  });

export const renderingRules: readonly WriteHook[] = [
  settingsAreKnown,
  authorsMayViewWhatTheyInclude,
  tableIsReserved,
  compiles(customLink, 'link_text', 'link_url'),
  compiles(graph, 'source', 'link'),
];
