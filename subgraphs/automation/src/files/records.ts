import { requireMemory, requireMemoryToRead } from '@plinth/kit';
import { isObject, quoted } from '@plinth/schema';
import type { FileInput } from '../change-reports/types.ts';
import { type Grid, readCsv } from './csv.ts';
import { type FileProblem, type Place, Unreadable } from './problems.ts';
import { bytesOf, decodeText } from './text.ts';
import { readXlsx } from './xlsx-reader.ts';
import { isMapping, linesOf, MAX_NESTING, readYaml } from './yaml.ts';

/** One object as a file gives it. */
export interface FileRecord {
  readonly place: Place;
  readonly values: Readonly<Record<string, unknown>>;
}

export interface Reading {
  readonly records: FileRecord[];
  readonly notes: string[];
  /** For a table, its headings and their row. Its cells are text, and may be blank. */
  readonly header?: { readonly place: Place; readonly names: readonly string[] };
  /** Such files come from where the comma is the decimal mark. */
  readonly semicolons?: boolean;
}

export interface ReadOptions {
  readonly format?: string | null;
  readonly encoding?: string | null;
  readonly sheet?: string | null;
}

interface Reader {
  readonly file: string;
  readonly problems: FileProblem[];
  readonly isColumn: (heading: string) => boolean;
}

const HEADER_WITHIN = 30;
const FORMATS: Readonly<Record<string, string>> = {
  csv: 'csv',
  tsv: 'csv',
  xlsx: 'xlsx',
  json: 'json',
  jsonl: 'json',
  yaml: 'yaml',
  yml: 'yaml',
};

const textOf = (cell: unknown): string => String(cell as string).trim();
const isBlank = (cell: unknown): boolean => textOf(cell) === '';

const scoreWith =
  ({ isColumn }: Reader) =>
  (row: unknown[]): number =>
    new Set(row.map(textOf).filter((cell) => cell && isColumn(cell))).size;

/** The first row that is mostly known columns, or else the one with the most. A title has fewer. */
function headerRow(grid: Grid, reader: Reader): number {
  const top = grid.slice(0, HEADER_WITHIN);
  const scores = top.map(scoreWith(reader));
  const best = Math.max(0, ...scores);
  return best > 0 ? scores.indexOf(best) : grid.findIndex((row) => !row.every(isBlank));
}

function tableOf(grid: Grid, reader: Reader, ragged: boolean): Omit<Reading, 'notes'> {
  const { file, problems } = reader;
  const at = headerRow(grid, reader);
  if (at < 0) throw new Unreadable('It is empty.');
  const names = grid[at]!.map(textOf);
  const twice = names.find((name, place) => name && names.indexOf(name) !== place);
  if (twice) throw new Unreadable(`The column ${quoted(twice)} is there twice.`, { row: at + 1 });
  const width = names.findLastIndex(Boolean) + 1;
  requireMemory(grid.length * (300 + 50 * width), 'Reading the file');
  const records: FileRecord[] = [];
  grid.forEach((row, index) => {
    if (index <= at || row.every(isBlank)) return;
    // Files that were joined end to end repeat their header.
    if (width > 1 && row.every((cell, place) => textOf(cell) === (names[place] ?? ''))) return;
    const place = { file, row: index + 1 };
    const stray = row.findIndex((cell, column) => !names[column] && !isBlank(cell));
    if (stray >= 0) {
      const message = `Cell ${stray + 1}, ${quoted(row[stray])}, has no heading. Text that holds the delimiter needs quotation marks.`;
      return void problems.push({ ...place, message });
    }
    if (!ragged && row.length < width) {
      const message = `It has ${row.length} of the ${width} cells that the header has.`;
      return void problems.push({ ...place, message });
    }
    const values: Record<string, unknown> = Object.create(null) as Record<string, unknown>;
    names.forEach((name, column) => name && (values[name] = row[column] ?? ''));
    records.push({ place, values });
  });
  return { records, header: { place: { file, row: at + 1 }, names: names.filter(Boolean) } };
}

function workbookOf(bytes: Buffer, reader: Reader, wanted?: string | null): Reading {
  const sheets = [...readXlsx(bytes)].filter(([, grid]) => grid.length > 0);
  const fitting = sheets.filter(([name, grid]) =>
    wanted
      ? name === wanted
      : grid.slice(0, HEADER_WITHIN).some((row) => scoreWith(reader)(row) > 0),
  );
  const [chosen, other] = fitting.length > 0 || wanted ? fitting : sheets;
  if (sheets.length === 0) throw new Unreadable('It is empty.');
  if (!chosen || other)
    throw new Unreadable(
      `Name the sheet to read: ${sheets.map(([name]) => quoted(name)).join(', ')}.`,
    );
  const notes = sheets.length > 1 ? [`Only the sheet ${quoted(chosen[0])} was read.`] : [];
  return { ...tableOf(chosen[1], reader, true), notes };
}

function checkNesting(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING) throw new Unreadable(`It nests more than ${MAX_NESTING} levels deep.`);
  for (const item of Object.values(value)) checkNesting(item, depth + 1);
}

/** V8 gives no position for an unexpected token, so this finds the fewest lines that have one. */
function lineOfFault(text: string, { message }: SyntaxError): number {
  const at = /JSON at position (\d+)/.exec(message)?.[1];
  if (at) return text.slice(0, Number(at)).split('\n').length;
  const lines = text.trimEnd().split('\n');
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    try {
      JSON.parse(lines.slice(0, middle).join('\n'));
      low = middle + 1;
    } catch (error) {
      if ((error as Error).message.startsWith('Unexpected token')) high = middle;
      else low = middle + 1;
    }
  }
  return low;
}

/** One JSON value, or one on each line. */
export function readJson(text: string): unknown[] {
  requireMemoryToRead(text, '\n,[{', 100, 'Reading the file');
  const parsed = (part: string, linesBefore = 0): unknown => {
    try {
      const value: unknown = JSON.parse(part);
      checkNesting(value);
      return value;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const row = linesBefore + lineOfFault(part, error);
      // V8 quotes the text around the fault, which may be a password.
      const cause = error.message.replace(/, (\.\.\.)?".*/s, '');
      throw new Unreadable(`It is not valid JSON: ${cause}.`, { row, unit: 'line' });
    }
  };
  const lines = text.split('\n');
  if (!lines.every((line) => !line.trim() || /^\s*\{.*\}\s*$/.test(line))) return [parsed(text)];
  return lines.flatMap((line, at) => (line.trim() ? [parsed(line, at)] : []));
}

export function recordsIn(
  items: readonly unknown[],
  file: string,
  problems: FileProblem[],
): FileRecord[] {
  return items.flatMap((values, index) => {
    const line = isObject(values) ? linesOf.get(values) : undefined;
    const place: Place = { file, row: line ?? index + 1, unit: line ? 'line' : 'item' };
    if (isMapping(values)) return { place, values };
    problems.push({ ...place, message: 'Expected an object of fields.' });
    return [];
  });
}

function formatOf(name: string, text: string): string {
  const known = FORMATS[/\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? ''];
  if (typeof known === 'string') return known;
  if (/^\s*[[{]/.test(text)) return 'json';
  return /^(---|- |[\w.]+:( |$))/m.test(text.slice(0, 200)) ? 'yaml' : 'csv';
}

/** Reads a list of objects in any format. Throws `Unreadable`. */
export function readRecords(
  input: FileInput,
  { format: asked, encoding, sheet }: ReadOptions,
  isColumn: Reader['isColumn'],
  problems: FileProblem[],
): Reading {
  const [bytes, reader] = [bytesOf(input), { file: input.name, problems, isColumn }];
  if (asked && !Object.hasOwn(FORMATS, asked))
    throw new Unreadable(`The format must be one of ${Object.keys(FORMATS).join(', ')}.`);
  const magic = bytes.subarray(0, 4).toString('hex');
  if (magic === '504b0304') return workbookOf(bytes, reader, sheet);
  if (magic === 'd0cf11e0')
    throw new Unreadable('It is an XLS file, or has a password. Save it as plain XLSX or CSV.');
  const { text, note } = decodeText(bytes, encoding);
  if (!text.trim()) throw new Unreadable('It is empty.');
  if (/^\s*```/.test(text)) throw new Unreadable('Remove the lines of ``` around it.');
  const [format, notes] = [formatOf(asked ? `.${asked}` : input.name, text), note ? [note] : []];
  if (format === 'xlsx') throw new Unreadable('It is not an XLSX workbook.');
  if (format === 'csv') {
    const { grid, delimiter } = readCsv(text, scoreWith(reader));
    return { ...tableOf(grid, reader, false), notes, semicolons: delimiter === ';' };
  }
  const items = (format === 'json' ? readJson(text) : readYaml(text)).flat();
  return { records: recordsIn(items, input.name, problems), notes };
}
