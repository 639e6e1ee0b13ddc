import type { Context } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { graphqlFor } from './endpoint.ts';
import { fullShape } from './shape.ts';

type Data = Record<string, unknown>;

const IDS_PER_QUERY = 1000;

/** Objects as REST answers with them, by ID. Missing and hidden ones are left out. */
export async function restForms(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Map<number, Data>> {
  const { selection, present } = fullShape(model);
  const forms = new Map<number, Data>();
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    const { rows } = await graphqlFor(context)<{ rows: Data[] }>(
      `query ($params: JSON) { rows: ${model.graphql.field}_list(params: $params) ${selection} }`,
      { params: { id: ids.slice(start, start + IDS_PER_QUERY) } },
    );
    for (const row of rows) forms.set(Number(row.id), present(row, context.request.origin));
  }
  return forms;
}
