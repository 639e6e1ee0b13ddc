import { type ChangeReport, describeProblem, type FileProblem } from '@plinth/automation';
import { Command } from 'commander';
import { connectable, connected, type ConnectionOptions, printable } from './connection.ts';
import { filesAt } from './input-files.ts';
import { printReport, REPORT } from './reports.ts';

interface Options extends ConnectionOptions {
  readonly dryRun?: boolean;
  readonly message?: string;
}

interface Outcome {
  readonly loaded: number;
  readonly problems: readonly (Omit<FileProblem, 'row'> & { row: number | null })[];
  readonly report: ChangeReport;
}

const LIBRARY_FILES = /\.ya?ml$|\.(front|rear)\.(png|jpe?g|gif|webp|bmp)$/i;

const IMPORT = `mutation ($files: [FileInput!]!, $dryRun: Boolean, $limit: Int, $message: String) {
  outcome: import_device_types(files: $files, dry_run: $dryRun, limit: $limit, changelog_message: $message) {
    loaded problems { file row column message } report ${REPORT}
  }
}`;

async function importTypes(paths: string[], options: Options): Promise<void> {
  const { dryRun, message } = options;
  const files = await filesAt(paths, LIBRARY_FILES);
  await connected(options, async (ask) => {
    const { outcome } = await ask<{ outcome: Outcome }>(IMPORT, {
      files,
      dryRun,
      message,
      limit: dryRun ? null : 0,
    });
    for (const { row, ...problem } of outcome.problems)
      console.error(
        printable(describeProblem({ ...problem, row: row ?? undefined, unit: 'line' })),
      );
    const refused = new Set(outcome.problems.map(({ file }) => file)).size;
    console.log(
      `Types ${dryRun ? 'that would load' : 'loaded'}: ${outcome.loaded}. Files with problems: ${refused}.`,
    );
    printReport(outcome.report, dryRun);
    if (refused > 0) process.exitCode = 1;
  });
}

export const importDeviceTypesCommand: Command = connectable(
  new Command('device-types')
    .summary("load device and module types from the community's library")
    .description(
      'Loads types with their manufacturers, templates and images. A bad file is reported, and the rest load.',
    )
    .argument('<paths...>', 'YAML files, images, and folders of them')
    .option('--dry-run', 'show the changes, and keep none')
    .option('--message <text>', 'a note for the change records'),
).action(importTypes);
