import { type Model, modelsIn } from '@plinth/schema';
import { dataSource } from '@plinth/schema/models';
import type { Endpoint } from '../endpoint.ts';
import { detail } from '../reads.ts';

function syncing(model: Model, summary: string, field: string): Endpoint {
  return {
    method: 'POST',
    path: `${model.rest!.path}{id}/sync/`,
    summary,
    async answer(call) {
      await call.graphql(`mutation ($id: ID!) { ${field} { __typename } }`, { id: call.id });
      return detail(model, call);
    },
  };
}

export const syncActions: readonly Endpoint[] = [
  syncing(dataSource, 'Queues a job that fetches its files.', 'data_source_sync(id: $id)'),
  ...modelsIn({ feature: 'synced_data' })
    .filter(({ rest }) => rest)
    .map((model) =>
      syncing(
        model,
        `Gives the ${model.name} the content of its data file.`,
        `object_sync(type: "${model.key}", id: $id)`,
      ),
    ),
];
