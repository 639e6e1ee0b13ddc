import { suggestion, systemContext } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { reindex, searchedModels } from '@plinth/search';
import { Command } from 'commander';
import { OperatorError } from '../operator-error.ts';
import { withRuntime } from './lifetime.ts';
import { showProgress } from './progress.ts';

function modelsNamed(name: string): Model[] {
  const models = searchedModels().filter(({ key, app }) => key === name || app === name);
  if (models.length > 0) return models;
  const known = searchedModels().flatMap(({ key, app }) => [key, app]);
  throw new OperatorError(`No searched type or app is called "${name}".${suggestion(name, known)}`);
}

export const reindexCommand: Command = new Command('reindex')
  .summary('rebuild the search index')
  .description('Rebuilds the search index, while a running server keeps answering and writing.')
  .argument('[types...]', 'apps such as dcim, or types such as dcim.site; all unless given')
  .action((names: string[]) =>
    withRuntime(async (runtime, { signal }) => {
      const models = names.length > 0 ? [...new Set(names.flatMap(modelsNamed))] : searchedModels();
      const { report, end } = showProgress(signal);
      const count = await reindex(systemContext(runtime, 'reindexing'), models, report).finally(
        end,
      );
      console.log(`Indexed ${count} objects.`);
    }),
  );
