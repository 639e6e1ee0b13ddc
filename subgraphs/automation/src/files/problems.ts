import { PlinthError } from '@plinth/kit';

/** Where something stands in a file. `row` is a spreadsheet's row, a YAML line or a JSON item. */
export interface Place {
  readonly file: string;
  readonly row?: number;
  readonly unit?: 'row' | 'line' | 'item';
}

export interface FileProblem extends Place {
  readonly column?: string;
  readonly message: string;
}

/** A fault that keeps the rest of a file from being read. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly place: Omit<Place, 'file'> = {},
  ) {
    super(message);
  }
}

/** Past this many, looking for more only keeps the user waiting. */
export const MAX_PROBLEMS = 1000;
const SPELT_OUT = 5;

export function describePlace({ file, row, unit = 'row' }: Place): string {
  return row === undefined ? file : `${file}, ${unit} ${row}`;
}

export function describeProblem(problem: FileProblem): string {
  const { column, message } = problem;
  return `${describePlace(problem)}${column ? `, ${column}` : ''}: ${message}`;
}

export function refusedFiles(found: readonly FileProblem[]): PlinthError {
  const problems = found
    .toSorted((a, b) => a.file.localeCompare(b.file) || (a.row ?? 0) - (b.row ?? 0))
    .slice(0, MAX_PROBLEMS);
  const more = problems.length > SPELT_OUT ? [`And ${problems.length - SPELT_OUT} more.`] : [];
  const sentences = [...problems.slice(0, SPELT_OUT).map(describeProblem), ...more];
  return new PlinthError('BAD_USER_INPUT', `Nothing was changed. ${sentences.join(' ')}`, {
    problems,
  });
}

/** Runs a reader, and notes an unreadable file as a problem. */
export function reading<T>(file: string, problems: FileProblem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    problems.push({ file, ...error.place, message: error.message });
    return undefined;
  }
}
