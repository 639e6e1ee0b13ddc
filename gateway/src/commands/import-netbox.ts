import type { Runtime } from '@plinth/kit';
import { Command } from 'commander';
import { checkReadable, importNetbox, type ImportReport } from '../netbox-import/index.ts';
import { adviceAfterImport } from '../netbox-import/advice.ts';
import { withRuntime } from './lifetime.ts';
import { showProgress } from './progress.ts';

interface Options {
  readonly replace?: boolean;
}

const grouped = (count: number): string => count.toLocaleString('en-US');
const line = (count: number, text: string): string => `${grouped(count).padStart(11)}  ${text}`;

function describe({ counts, leftOut }: ImportReport): string[] {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  return [
    `Imported ${grouped(total)} objects:`,
    ...Object.entries(counts).map(([key, count]) => line(count, key)),
    'Rows that were not imported:',
    // The names come from the file, and must not steer the terminal.
    ...leftOut.map(({ name, rows, reason }) =>
      line(rows, `${name.replace(/\p{Cc}/gu, '?')}: ${reason}`),
    ),
  ];
}

export async function importAndReport(
  runtime: Runtime,
  file: string,
  { replace }: Options,
  signal: AbortSignal,
): Promise<void> {
  const progress = showProgress(signal);
  const report = await importNetbox(runtime, file, {
    replace,
    onProgress: progress.report,
  }).finally(progress.end);
  console.log([...describe(report), ...(await adviceAfterImport(runtime, report))].join('\n'));
}

export const importNetboxCommand: Command = new Command('netbox')
  .summary('load a NetBox backup')
  .description('Loads a plain or gzipped pg_dump of NetBox 4.1 to 4.6: all of it, or nothing.')
  .argument('<file>', 'the dump')
  .option('--replace', 'discard everything that the database holds, users included')
  .action(async (file: string, options: Options) => {
    await checkReadable(file);
    await withRuntime((runtime, { signal }) => importAndReport(runtime, file, options, signal));
  });
