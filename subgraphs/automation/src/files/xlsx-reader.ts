import { requireMemory } from '@plinth/kit';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import type { Grid } from './csv.ts';
import { Unreadable } from './problems.ts';

const MAX_UNPACKED_MB = 200;
const [MAX_ROWS, MAX_COLUMNS, MAX_CELLS] = [1_048_576, 16_384, 20_000_000];
const WANTED_PART =
  /^xl\/(workbook|styles|sharedStrings|worksheets\/[^/]+|_rels\/workbook\.xml)\.(xml|rels)$/;
/** Deflate grows a thousandfold at most, so a slice this small cannot overshoot the limit by much. */
const SLICE = 16_384;
const DAY = 86_400_000;

const damaged = (cause: string): Unreadable =>
  new Unreadable(`It is not a readable XLSX workbook: ${cause}.`);

/** Counts what comes out, since the sizes that an archive declares may be false. */
function unpack(bytes: Buffer): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!WANTED_PART.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    // Reading the directory at its end shows that the archive is whole.
    unzipSync(bytes, { filter: () => false });
    for (let at = 0; at < bytes.length && size <= MAX_UNPACKED_MB * 2 ** 20; at += SLICE)
      archive.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  } catch (error) {
    throw damaged((error as Error).message);
  }
  if (size <= MAX_UNPACKED_MB * 2 ** 20) return parts;
  throw new Unreadable(`It unpacks to more than ${MAX_UNPACKED_MB} MB. Split it, or use CSV.`);
}

interface Visitor {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  /** With the element's own text. */
  close?(name: string, text: string): void;
}

function walk(chunks: readonly Uint8Array[] | undefined, visitor: Visitor): void {
  const [parser, decoder] = [new SaxesParser(), new TextDecoder()];
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('error', (error) => {
    throw damaged(error.message);
  });
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    visitor.open?.(local(name), attributes);
  });
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (more: string) => (text += more));
  parser.on('closetag', ({ name }) => visitor.close?.(local(name), text));
  for (const chunk of chunks ?? []) parser.write(decoder.decode(chunk, { stream: true }));
  if (chunks) parser.close();
}

const unescaped = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll('\r\n', '\n');

function sharedStrings(part?: Uint8Array[]): string[] {
  const strings: string[] = [];
  let [runs, phonetic] = ['', false];
  walk(part, {
    open: (name) => void (phonetic ||= name === 'rPh'),
    close(name, text) {
      if (name === 't' && !phonetic) runs += text;
      if (name === 'rPh') phonetic = false;
      if (name !== 'si') return;
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return strings;
}

/** The number format of each cell style. Built-in formats for dates are given as `d`. */
function numberFormats(part?: Uint8Array[]): string[] {
  const [custom, formats] = [new Map<string | undefined, string>(), [] as string[]];
  let inCellStyles = false;
  walk(part, {
    open(name, { numFmtId: id, formatCode = '' }) {
      if (name === 'numFmt') custom.set(id, formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
      inCellStyles ||= name === 'cellXfs';
      if (name === 'xf' && inCellStyles)
        formats.push(
          custom.get(id) ?? (/^(1[4-7]|22|2[7-9]|3[0-16]|5[0-8])$/.test(id ?? '') ? 'd' : ''),
        );
    },
    close: (name) => void (inCellStyles &&= name !== 'cellXfs'),
  });
  return formats;
}

/** A date is a count of days that only its format tells from a number. */
function numberAs(text: string, format: string, epoch: number): unknown {
  const number = Number(Number(text).toPrecision(15));
  if (/^00+$/.test(format)) return String(number).padStart(format.length, '0');
  const moment = new Date(epoch + Math.round((number * DAY) / 1000) * 1000);
  if (!/[dy]/i.test(format) || Number.isNaN(moment.getTime())) return number;
  return moment.toISOString().replace(/T00:00:00.000Z|.000Z/, '');
}

const columnOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

function gridOf(
  part: Uint8Array[],
  valueOf: (text: string, type?: string, style?: string) => unknown,
): Grid {
  const grid: Grid = [];
  let [row, column, content, cells] = [0, 0, '', 0];
  let cell: Record<string, string | undefined> = {};
  walk(part, {
    open(name, attributes) {
      if (name === 'row') [row, column] = [Number(attributes.r ?? row + 1), -1];
      if (name !== 'c') return;
      const letters = /^[A-Z]+/.exec(attributes.r ?? '')?.[0];
      [cell, content, column] = [attributes, '', letters ? columnOf(letters) : column + 1];
    },
    close(name, text) {
      if (name === 'v' || name === 't') content += text;
      if (name !== 'c' || content === '') return;
      if (!(row >= 1 && row <= MAX_ROWS && column < MAX_COLUMNS))
        throw damaged('a cell is off the sheet');
      if (cell.t === 'e')
        throw new Unreadable(`The cell ${cell.r} shows the error ${content}.`, { row });
      const line = (grid[row - 1] ??= []);
      cells += Math.max(0, column + 1 - line.length);
      if (cells > MAX_CELLS) throw new Unreadable('It has too many cells. Split it.');
      line[column] = valueOf(content, cell.t, cell.s);
    },
  });
  requireMemory(grid.length * 100 + cells * 16, 'Reading the file');
  return Array.from(grid, (line) => Array.from(line ?? [], (value) => value ?? ''));
}

/** The visible sheets of a workbook, by name. Formulas give their last results. */
export function readXlsx(bytes: Buffer): Map<string, Grid> {
  const parts = unpack(bytes);
  if (!parts.has('xl/workbook.xml')) throw damaged('it holds no workbook');
  const unpacked = [...parts.values()].flat().reduce((sum, { length }) => sum + length, 0);
  requireMemory(unpacked * 4, 'Reading the file');
  const strings = sharedStrings(parts.get('xl/sharedStrings.xml'));
  const formats = numberFormats(parts.get('xl/styles.xml'));
  const paths = new Map<string | undefined, string>();
  walk(parts.get('xl/_rels/workbook.xml.rels'), {
    open: (_, { Id, Target = '' }) => void paths.set(Id, `xl/${Target.replace(/^\/?xl\//, '')}`),
  });
  const sheets = new Map<string | undefined, string>();
  let epoch = Date.UTC(1899, 11, 30);
  walk(parts.get('xl/workbook.xml'), {
    open(name, { date1904, state = 'visible', name: title = '', ...rest }) {
      if (date1904 === '1' || date1904 === 'true') epoch = Date.UTC(1904, 0, 1);
      const id = Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1];
      if (name === 'sheet' && state === 'visible') sheets.set(paths.get(id), title);
    },
  });
  const valueOf = (text: string, type = 'n', style = '0'): unknown => {
    if (type === 's') return strings[Number(text)] ?? '';
    if (type === 'b') return text === '1';
    return type === 'n' ? numberAs(text, formats[Number(style)] ?? '', epoch) : unescaped(text);
  };
  return new Map(
    [...sheets].flatMap(([path = '', title]) =>
      parts.has(path) ? [[title, gridOf(parts.get(path)!, valueOf)] as const] : [],
    ),
  );
}
