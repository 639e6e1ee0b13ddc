import { type Model, modelsIn } from '@plinth/schema';
import { getNamedType, type GraphQLSchema } from 'graphql';
import { beforeAll, expect, it, vi } from 'vitest';
import { allEndpoints } from '../../gateway/src/rest/index.ts';
import { type Client, usePlinth } from '../harness/index.ts';
import { operationFor, type RootField, servedSchema } from './operations.ts';
import { MARKER, plant, type Planted, PROBE } from './planted.ts';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const plinth = usePlinth();
let planted: Planted;
let user: Client;
let schema: GraphQLSchema;

beforeAll(async () => {
  planted = await plant(plinth);
  schema = await servedSchema(plinth);
  const restricted = await plinth.as();
  const permissions = modelsIn('any').map(({ key, access, actions = [] }) => ({
    name: key,
    object_types: [key],
    actions: ['view', 'change', 'delete', ...actions],
    users: [restricted.user.id],
    // Journal entries, change records and the like are granted whole: their object must hide them.
    constraints: access?.hiddenWith ? null : { id: planted.visible.get(key) ?? 0 },
  }));
  expect((await plinth.rest('POST', '/api/users/permissions/', permissions)).status).toBe(201);
  user = restricted;
});

const idsOf = ({ key }: Model) =>
  [planted.hidden.get(key), planted.visible.get(key)].filter((id) => id !== undefined);

/** The places in an answer that hold the marker, or that tell of a fault of ours. */
function findings(value: unknown, place: string): string[] {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, inner]) =>
      findings(key, place).concat(findings(inner, /^\d+$/.test(key) ? place : `${place}.${key}`)),
    );
  return new RegExp(`${MARKER}|INTERNAL_SERVER_ERROR`, 'i').test(String(value)) ? [place] : [];
}

function modelsBehind(field: RootField): Model[] {
  const all = modelsIn('any');
  const own = all.find(
    ({ graphql }) =>
      graphql.type === getNamedType(field.type).name || field.name === `${graphql.field}_count`,
  );
  const named = all.filter(({ graphql }) => field.name.startsWith(`${graphql.field}_`));
  const generated =
    own &&
    [own.graphql.field, `${own.graphql.field}_list`, `${own.graphql.field}_count`].includes(
      field.name,
    );
  if (generated || field.args.length === 0) return [own ?? all[0]!];
  return [
    ...new Set([
      ...named,
      ...modelsIn(['dcim.device', 'dcim.interface', 'dcim.rack', 'ipam.prefix']),
    ]),
  ];
}

async function walkQueries({ execute }: Client, fields: RootField[]) {
  const found = new Set<string>();
  for (const field of fields) {
    // The links of a single object are those that its list has just followed.
    const depth = fields.some(({ name }) => name === `${field.name}_list`) ? 0 : 1;
    const operations = modelsBehind(field).flatMap((model) =>
      [...idsOf(model), 1]
        .slice(0, 2)
        .map((id) => operationFor('query', field, { id, text: PROBE, type: model.key }, depth)),
    );
    for (const operation of new Map(operations.map((one) => [JSON.stringify(one), one])).values()) {
      const answer = await execute(...operation);
      // An error in one field would blank the whole list, and any leak with it.
      if (field.name.endsWith('_list')) expect.soft(answer.errors, field.name).toBeUndefined();
      for (const place of findings(answer, field.name)) found.add(place);
    }
  }
  return [...found];
}

it('has planted what an unrestricted user does find', async () => {
  const { rack_list, search } = schema.getQueryType()!.getFields();
  const found = await walkQueries(plinth, [rack_list!, search!]);
  expect(found).toContain('rack_list.data.rack_list.tenant.name');
  expect(found.some((place) => place.startsWith('search.'))).toBe(true);
  expect(planted.links).toBeGreaterThan(500);
});

it('shows the marker in no query field, and behind no link', async () => {
  expect(await walkQueries(user, Object.values(schema.getQueryType()!.getFields()))).toEqual([]);
});

it('shows the marker at no REST endpoint', async () => {
  const found = [];
  for (const { path } of allEndpoints().filter(({ method }) => method === 'GET')) {
    const model = modelsIn('any').find(({ rest }) => rest && path.startsWith(rest.path));
    const ids = model && path.includes('{id}') ? idsOf(model) : [1];
    for (const id of ids) {
      const { status, body } = await user.rest('GET', path.replace('{id}', String(id)));
      expect.soft(status, path).toBeLessThan(500);
      found.push(...findings(body, path));
    }
  }
  expect([...new Set(found)]).toEqual([]);
});

it('lets no filter tell that the marker is there', async () => {
  const textOf = ({ columns }: Model) =>
    ['description', 'name', 'comments'].find((name) => columns.has(name));
  const matched = [];
  let seenByAdmin = 0;
  for (const model of modelsIn('any')) {
    const constraints = [...model.relations.values()]
      .filter(({ target, origin }) => origin !== 'implied' && textOf(target))
      .map(({ name, target }) => ({ [`${name}__${textOf(target)}__icontains`]: PROBE }));
    const count = async ({ graphql, rest }: Client) => {
      const { constraint_preview } = await graphql(
        'query ($type: String!, $constraints: JSON) { constraint_preview(object_type: $type, constraints: $constraints) { count } }',
        { type: model.key, constraints: [{ id: 0 }, ...constraints] },
      );
      return (
        constraint_preview.count +
        (model.rest ? (await rest('GET', `${model.rest.path}?q=${PROBE}&fields=id`)).body.count : 0)
      );
    };
    if ((await count(user)) !== 0) matched.push(model.key);
    seenByAdmin += Math.sign(await count(plinth));
  }
  expect(matched).toEqual([]);
  expect(seenByAdmin).toBeGreaterThan(100);
});

it('shows the marker in no answer to a change or a deletion', async () => {
  const mutations = schema.getMutationType()!.getFields();
  const found = [];
  for (const action of ['update', 'delete']) {
    for (const model of modelsIn([...planted.hidden.keys()])) {
      const field = mutations[`${model.graphql.field}_${action}`];
      for (const id of field ? idsOf(model) : []) {
        const answer = await user.execute(
          ...operationFor('mutation', field!, { id, text: PROBE, type: model.key }, 0),
        );
        found.push(...findings(answer, field!.name));
      }
    }
  }
  expect(found).toEqual([]);
});
