import { createInterface } from 'node:readline/promises';
import type { ChangeReport } from '@plinth/automation';
import { Command } from 'commander';
import { OperatorError } from '../operator-error.ts';
import { connectable, connected, type ConnectionOptions } from './connection.ts';
import { printReport, REPORT } from './reports.ts';

interface Options extends ConnectionOptions {
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly message?: string;
}

const UNDO = `mutation ($id: UUID!, $dry: Boolean, $limit: Int, $message: String) {
  report: undo(request_id: $id, dry_run: $dry, limit: $limit, changelog_message: $message) ${REPORT}
}`;

async function isConfirmed(): Promise<boolean> {
  if (!process.stdin.isTTY) throw new OperatorError('To go ahead, run it again with --yes.');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Undo it? [y/N] ').finally(() => terminal.close());
  return /^y(es)?$/i.test(answer.trim());
}

export const undoCommand: Command = connectable(
  new Command('undo')
    .summary('reverse a request')
    .description('Shows what reversing a request would change, asks, and reverses it.')
    .argument('<request-id>', 'as in its change records')
    .option('--dry-run', 'only show the changes')
    .option('-y, --yes', 'do not ask')
    .option('--message <text>', 'a note for the change records'),
).action((id: string, options: Options) =>
  connected(options, async (ask) => {
    const { dryRun, yes, message } = options;
    const run = async (dry: boolean, limit?: number): Promise<void> =>
      printReport(
        (await ask<{ report: ChangeReport }>(UNDO, { id, dry, limit, message })).report,
        dry,
      );
    if (dryRun || !yes) await run(true);
    if (!dryRun && (yes || (await isConfirmed()))) await run(false, yes ? undefined : 0);
  }),
);
