import { invalid, InvalidInput } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import { askedShape } from './asked-shape.ts';
import { Answer, type Call } from './endpoint.ts';
import { etagHeader, expectedVersion, withVersion } from './etag.ts';
import { type InputOptions, inputsOf } from './input.ts';

type Data = Record<string, unknown>;

/** Runs a mutation on the body's items, and gives the objects of its answer. */
type Mutate = (inputs: Data[]) => Promise<Data[]>;

async function mutateWith(
  model: Model,
  call: Call,
  items: readonly unknown[],
  options: InputOptions,
  mutate: Mutate,
): Promise<Data[]> {
  const { inputs, problems } = inputsOf(model, items, options);
  if (problems.length === 0) return mutate(inputs);
  // A caller who may not write, or names a missing object, hears that first.
  await mutate([]);
  if (call.id)
    await call.graphql(`query ($id: ID!) { ${model.graphql.field}(id: $id) { id } }`, {
      id: call.id,
    });
  throw new InvalidInput(problems);
}

async function itemsOf({ body }: Call, mutate: Mutate): Promise<unknown[]> {
  if (Array.isArray(body)) return body as unknown[];
  await mutate([]);
  throw invalid(undefined, 'Expected a list of objects, each with its `id`.');
}

/** One object, or a list of them: whichever the request was about. */
function answerWith(model: Model, call: Call, status: number, rows: Data[], many: boolean): Answer {
  const shape = askedShape(model, call.query);
  const { origin } = call.context.request;
  const objects = rows.map((row) => shape.present(row, origin));
  if (many) return new Answer(status, objects);
  const [row] = rows as [Data];
  const location = status === 201 && {
    location: `${origin}${model.rest!.path}${row.id as string}/`,
  };
  return new Answer(status, objects[0], { ...etagHeader(row), ...location });
}

export async function create(model: Model, call: Call): Promise<Answer> {
  const { field, name } = model.graphql;
  const selection = withVersion(model, askedShape(model, call.query));
  const operation = `mutation ($input: [${name}Input!]!) { rows: ${field}_create(input: $input) ${selection} }`;
  const { body = {} } = call;
  const many = Array.isArray(body);
  const rows = await mutateWith(model, call, many ? body : [body], {}, async (input) => {
    return (await call.graphql<{ rows: Data[] }>(operation, { input })).rows;
  });
  return answerWith(model, call, 201, rows, many);
}

/** What a change to existing objects adds to its mutation. In bulk, missing IDs are passed over. */
const ON_EXISTING = {
  variables: '$skip: Boolean, $since: DateTime',
  arguments: 'skip_missing: $skip, if_unchanged_since: $since',
  values: (model: Model, call: Call, items: readonly unknown[]) => ({
    skip: !call.id,
    since: call.id && items.length > 0 ? expectedVersion(model, call) : undefined,
  }),
};

export async function update(model: Model, call: Call, whole: boolean): Promise<Answer> {
  const { field, name } = model.graphql;
  const { id, body = {} } = call;
  const operation = `mutation ($input: [${name}Input!]!, ${ON_EXISTING.variables}) {
    rows: ${field}_update(input: $input, ${ON_EXISTING.arguments}) ${withVersion(model, askedShape(model, call.query))}
  }`;
  const mutate: Mutate = async (inputs) => {
    const input = id ? inputs.map((one) => ({ ...one, id })) : inputs;
    const variables = { input, ...ON_EXISTING.values(model, call, input) };
    return (await call.graphql<{ rows: Data[] }>(operation, variables)).rows;
  };
  const items = id ? [body] : await itemsOf(call, mutate);
  const rows = await mutateWith(model, call, items, { whole, withId: !id }, mutate);
  return answerWith(model, call, 200, rows, !id);
}

export async function remove(model: Model, call: Call): Promise<Answer> {
  const operation = `mutation ($ids: [ID!]!, $message: String, ${ON_EXISTING.variables}) {
    ${model.graphql.field}_delete(ids: $ids, changelog_message: $message, ${ON_EXISTING.arguments})
  }`;
  const mutate: Mutate = async (inputs) => {
    const ids = inputs.map(({ id = call.id }) => id);
    const notes = new Set(inputs.map((input) => input.changelog_message).filter(Boolean));
    const message = [...notes].join('; ') || undefined;
    await call.graphql(operation, { ids, message, ...ON_EXISTING.values(model, call, ids) });
    return [];
  };
  const items = call.id ? [call.body ?? {}] : await itemsOf(call, mutate);
  await mutateWith(model, call, items, { bare: true, withId: !call.id }, mutate);
  return new Answer(204);
}
