import {
  concealing,
  type Context,
  findRows,
  invalid,
  type ListArguments,
  parseListArguments,
  requireGrant,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { stringify } from 'yaml';
import { customFieldsOf } from '../custom-fields/definitions.ts';
import { csvLine } from '../files/csv.ts';
import { type Cell, writeXlsx, XLSX_TYPE } from '../files/xlsx-writer.ts';
import { storedValues } from '../import/stored-values.ts';
import { type ExportField, exportFields } from './fields.ts';
import { type Names, namesOf } from './names.ts';

const PAGE = 1000;

type Pages = AsyncIterable<readonly [rows: AnyRow[], names: Names]>;
type Chunks = AsyncGenerator<string | Uint8Array>;

export interface ExportedList {
  readonly name: string;
  readonly mediaType: string;
  readonly count: number;
  /** Reads the objects page by page as it is consumed. */
  readonly chunks: Chunks;
}

async function* pagesOf(
  context: Context,
  model: Model,
  fields: readonly ExportField[],
  ids: readonly number[],
): Pages {
  for (let start = 0; start < ids.length; start += PAGE) {
    const page = ids.slice(start, start + PAGE);
    const stored = await storedValues(concealing(context), model, page);
    const rows = page.flatMap((id) => stored.get(id) ?? []);
    const targets = fields.flatMap((field) => (field.targets ? rows.flatMap(field.targets) : []));
    yield [rows, await namesOf(context, targets)];
    context.cache.clear();
  }
}

async function* tableOf(fields: readonly ExportField[], pages: Pages): AsyncGenerator<Cell[][]> {
  yield [fields.flatMap(({ headings }) => headings)];
  for await (const [rows, names] of pages)
    yield rows.map((row) => fields.flatMap(({ cells }) => cells(row, names)));
}

async function* objectsOf(fields: readonly ExportField[], pages: Pages): AsyncGenerator<object[]> {
  for await (const [rows, names] of pages)
    if (rows.length > 0)
      yield rows.map((row) =>
        Object.fromEntries(fields.map(({ name, value }) => [name, value(row, names)])),
      );
}

/** Text such as `no` and `010` is quoted, so that readers of YAML 1.1 keep it as text too. */
export const yamlText = (value: unknown): string =>
  stringify(value, { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0 });

const FORMATS: Readonly<
  Record<string, [string, (fields: readonly ExportField[], pages: Pages) => Chunks]>
> = {
  csv: [
    'text/csv; charset=utf-8',
    async function* (fields, pages) {
      // Without the mark, Excel reads the file in the local code page.
      yield '\uFEFF';
      for await (const rows of tableOf(fields, pages)) yield rows.map(csvLine).join('');
    },
  ],
  xlsx: [XLSX_TYPE, (fields, pages) => writeXlsx(tableOf(fields, pages))],
  json: [
    'application/json',
    async function* (fields, pages) {
      let lead = '[\n';
      for await (const objects of objectsOf(fields, pages)) {
        yield lead + objects.map((one) => JSON.stringify(one)).join(',\n');
        lead = ',\n';
      }
      yield lead === ',\n' ? '\n]\n' : '[]\n';
    },
  ],
  yaml: [
    'application/yaml; charset=utf-8',
    async function* (fields, pages) {
      let empty = true;
      for await (const objects of objectsOf(fields, pages)) {
        yield yamlText(objects);
        empty = false;
      }
      if (empty) yield '[]\n';
    },
  ],
};

/** The IDs of a filtered list, in its order. */
export async function listedIds(
  context: Context,
  model: Model,
  args: ListArguments,
): Promise<number[]> {
  requireGrant(context, model, 'view');
  const query = await parseListArguments(context, model, args);
  return (await findRows(context, model, { ...query, select: [] })).map(({ id }) => id);
}

export const fileNameOf = ({ plural }: Model, ending: string): string =>
  `${plural.toLowerCase().replace(/[^a-z\d]+/g, '-')}.${ending}`;

/** Any fault of the request is thrown here, before the first chunk. */
export async function exportList(
  context: Context,
  model: Model,
  format: string,
  args: ListArguments,
): Promise<ExportedList> {
  if (!Object.hasOwn(FORMATS, format))
    throw invalid('format', `Choose from ${Object.keys(FORMATS).join(', ')}.`);
  const [mediaType, write] = FORMATS[format]!;
  const ids = await listedIds(context, model, args);
  const fields = exportFields(model, await customFieldsOf(context, model));
  const chunks = write(fields, pagesOf(context, model, fields, ids));
  return { name: fileNameOf(model, format), mediaType, count: ids.length, chunks };
}
