import { rule, type WriteHook } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { configTemplate, customLink, exportTemplate, graph } from '@plinth/schema/models';
import { environmentFault } from '../templates/environment.ts';
import { templateFault } from '../templates/index.ts';

const settingsAreKnown = rule<AnyRow>(
  [configTemplate, exportTemplate],
  (rows, { changed, refuse }) => {
    for (const row of rows) {
      const fault = changed(row, 'environment_params') && environmentFault(row.environment_params);
      if (fault) refuse(row, 'environment_params', fault);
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
  tableIsReserved,
  compiles(customLink, 'link_text', 'link_url'),
  compiles(graph, 'source', 'link'),
];
