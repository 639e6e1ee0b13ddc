import type { Model } from '@plinth/schema';
import type { Call } from './endpoint.ts';

type Data = Record<string, unknown>;

/** Runs an operation whose one field gives an object or a list of them, and gives their REST form. */
export async function objectAnswer(
  call: Call,
  model: Model,
  operation: (selection: string) => string,
  variables?: Data,
): Promise<Data | Data[]> {
  const { selection, present } = call.shapeOf(model);
  const answer = await call.graphql<Record<string, Data | Data[]>>(operation(selection), variables);
  const found = Object.values(answer)[0]!;
  const shown = (object: Data): Data => present(object, call.context.request.origin);
  return Array.isArray(found) ? found.map(shown) : shown(found);
}
