import type { ChangeReport } from '@plinth/automation';
import { Command } from 'commander';
import { connectable, connected, type ConnectionOptions } from './connection.ts';
import { filesAt } from './input-files.ts';
import { LISTED_CHANGES, printReport, REPORT } from './reports.ts';

interface Options extends ConnectionOptions {
  readonly plan?: boolean;
  readonly set?: string;
  readonly prune?: boolean;
  readonly message?: string;
}

const APPLY = `mutation ($files: [FileInput!]!, $plan: Boolean, $set: String, $prune: Boolean, $message: String) {
  report: apply(files: $files, dry_run: $plan, set: $set, prune: $prune, changelog_message: $message,
    limit: ${LISTED_CHANGES}) ${REPORT}
}`;

export const applyCommand: Command = connectable(
  new Command('apply')
    .summary('make objects as YAML files describe them')
    .description('Creates and updates objects of any types, in any order, in one transaction.')
    .argument('<files...>', 'YAML files, folders of them, or - for standard input')
    .option('--plan', 'run every rule, show the changes, and keep none')
    .option('--set <name>', 'remember what is created under this name')
    .option('--prune', 'delete what the set created and the files no longer hold')
    .option('--message <text>', 'a note for the change records'),
).action(async (paths: string[], options: Options) => {
  const { plan, set, prune, message } = options;
  const variables = { files: await filesAt(paths, /\.(ya?ml|json)$/i), plan, set, prune, message };
  await connected(options, async (ask) => {
    printReport((await ask<{ report: ChangeReport }>(APPLY, variables)).report, plan);
  });
});
