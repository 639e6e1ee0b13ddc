import { requireMemoryToRead } from '@plinth/kit';
import { CsvError, parse } from 'csv-parse/sync';
import { Unreadable } from './problems.ts';

/** A sheet's rows from the top, empty ones included. */
export type Grid = unknown[][];

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLED_ROWS = 30;

/** What a spreadsheet would run, behind any apostrophes that already keep it from that. */
const FORMULA = /^'*\s*[=+\-@\t\r]/;

function quotedCell(value: string | number | boolean): string {
  const text = typeof value === 'string' && FORMULA.test(value) ? `'${value}` : String(value);
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly (string | number | boolean)[]): string {
  return `${cells.map(quotedCell).join(',')}\r\n`;
}

/** Undoes the apostrophe of an export, and the `="010"` that keeps Excel from dropping zeros. */
function unguarded(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return cell.startsWith('="') ? (/^="([^"]*)"$/.exec(cell)?.[1] ?? cell) : cell;
}

function rowsOf(text: string, delimiter: string, to?: number): string[][] {
  const lenient = { relax_column_count: true, relax_quotes: true, ltrim: true };
  return parse(text, { delimiter, record_delimiter: '\n', to, ...lenient });
}

/** `score` tells how much a row looks like the header, which settles the delimiter. */
export function readCsv(
  whole: string,
  score: (row: unknown[]) => number,
): { grid: Grid; delimiter: string } {
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const fit = (delimiter: string): number => {
    try {
      const rows = rowsOf(text, delimiter, SAMPLED_ROWS);
      return Math.max(0, ...rows.map(score)) + Math.min(rows[0]?.length ?? 0, 99) / 100;
    } catch (error) {
      if (error instanceof CsvError) return 0;
      throw error;
    }
  };
  const fits = DELIMITERS.map(fit);
  const delimiter = declared ?? DELIMITERS[fits.indexOf(Math.max(...fits))]!;
  requireMemoryToRead(text, `\n\n\n${delimiter}`, 100, 'Reading the file');
  try {
    return { grid: rowsOf(text, delimiter).map((row) => row.map(unguarded)), delimiter };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unclosed = error.code === 'CSV_QUOTE_NOT_CLOSED';
    const message = unclosed ? 'A quotation mark opens here and is never closed.' : error.message;
    throw new Unreadable(message, { row: Number(error.records) + 1 });
  }
}
