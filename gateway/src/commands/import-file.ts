import type { ChangeReport } from '@plinth/automation';
import { Command, Option } from 'commander';
import { connectable, connected, type ConnectionOptions } from './connection.ts';
import { fileAt } from './input-files.ts';
import { printReport, REPORT } from './reports.ts';

interface Options extends ConnectionOptions {
  readonly dryRun?: boolean;
  readonly format?: string;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly dateOrder?: string;
  readonly decimalMark?: string;
  readonly message?: string;
}

const IMPORT = `mutation ($type: String!, $file: FileInput!, $dryRun: Boolean, $limit: Int, $format: String,
    $encoding: String, $sheet: String, $dateOrder: String, $decimalMark: String, $message: String) {
  report: import_file(type: $type, file: $file, dry_run: $dryRun, limit: $limit, format: $format,
    encoding: $encoding, sheet: $sheet, date_order: $dateOrder, decimal_mark: $decimalMark,
    changelog_message: $message) ${REPORT}
}`;

async function importFile(type: string, path: string, options: Options): Promise<void> {
  const { dryRun, format, encoding, sheet, dateOrder, decimalMark, message } = options;
  const reading = { file: await fileAt(path), format, encoding, sheet, dateOrder, decimalMark };
  await connected(options, async (ask) => {
    const variables = { type, ...reading, dryRun, message, limit: dryRun ? null : 0 };
    printReport((await ask<{ report: ChangeReport }>(IMPORT, variables)).report, dryRun);
  });
}

export const importFileCommand: Command = connectable(
  new Command('file')
    .summary('load objects of one type from a file')
    .description(
      'Creates and updates objects from CSV, TSV, XLSX, JSON or YAML: all of them, or none.',
    )
    .argument('<type>', 'such as dcim.device, or devices')
    .argument('<file>', 'the file, or - for standard input')
    .option('--dry-run', 'show the changes, and keep none')
    .option('--format <format>', 'csv, tsv, xlsx, json or yaml, where the name does not tell')
    .option('--encoding <name>', 'such as windows-1250, for text that is not Unicode')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--date-order <order>', 'dmy or mdy, for dates such as 03/04/2026')
    .option('--decimal-mark <mark>', '. or , for numbers such as 1,500')
    .option('--message <text>', 'a note for the change records')
    .addOption(
      new Option('--session-key <key>', 'for importing secrets').env('PLINTH_SESSION_KEY'),
    ),
).action(importFile);
