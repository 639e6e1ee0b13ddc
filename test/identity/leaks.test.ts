import { type Model, modelOf, modelsIn } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import type { GraphQLSchema } from 'graphql';
import { beforeAll, expect, it, vi } from 'vitest';
import { allEndpoints } from '../../gateway/src/rest/index.ts';
import { subscriberOn } from '../background/subscribing.ts';
import { type Client, usePlinth } from '../harness/index.ts';
import { operationFor, type RootField, servedSchema } from './operations.ts';
import { force, linkAcross, MARKER, plant, type Planted, PROBE } from './planted.ts';
import { figuresOf, findings, idsOf, walk } from './walks.ts';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const TEMPLATE =
  '{% for one in queryset %}{{ one.name }} {{ one.tenant }} {{ one.site.name }}{% endfor %}';

const plinth = usePlinth({ env: { GRAPHQL_MAX_ALIASES: '10000' } });
let planted: Planted;
let user: Client;
let schema: GraphQLSchema;
let links: number;
let figures: object;

beforeAll(async () => {
  planted = await plant(plinth);
  schema = await servedSchema(plinth);
  const restricted = await plinth.as();
  const permissions = modelsIn('any').map(({ key, access, features, actions = [] }) => ({
    name: key,
    object_types: [key],
    // To sync an object is to copy its file into it, so that right covers a hidden file.
    actions: ['view', 'change', 'delete', ...actions].filter(
      (action) => action !== 'sync' || !features.has('synced_data'),
    ),
    users: [restricted.user.id],
    // Journal entries, change records and the like are granted whole: their object must hide them.
    constraints: access?.hiddenWith ? null : { id: planted.visible.get(key) ?? 0 },
  }));
  expect((await plinth.rest('POST', '/api/users/permissions/', permissions)).status).toBe(201);
  user = restricted;
  links = await linkAcross(plinth, planted, 'visible');
  await force(
    plinth,
    modelOf('extras.exporttemplate'),
    planted.visible.get('extras.exporttemplate')!,
    [{ name: 'everything', object_types: ['dcim.device'], template_code: TEMPLATE }],
  );
  figures = await figuresOf(user, planted, schema);
  links += await linkAcross(plinth, planted, 'hidden');
});

const queries = () => Object.values(schema.getQueryType()!.getFields());

it('has planted what an unrestricted user does find', async () => {
  const sought = ['rack_list', 'search', 'export_file', 'data_file_text', 'job_list'];
  const fields = queries().filter(({ name }) => sought.includes(name));
  const { found } = await walk(plinth, planted, 'query', fields);
  expect(found).toContain('rack_list.data.rack_list.tenant.name');
  expect(new Set(found.map((place) => place.split('.')[0]))).toEqual(new Set(sought));
  expect(links).toBeGreaterThan(500);
  expect([...planted.hidden.keys()]).toContain('ssl.certificate');
});

it('changes no count or other figure when hidden objects come to link to visible ones', async () => {
  expect(await figuresOf(user, planted, schema)).toEqual(figures);
  expect(await figuresOf(plinth, planted, schema)).not.toEqual(figures);
});

it('counts in all no more objects than it lists', async () => {
  const models = modelsIn([...planted.hidden.keys(), 'core.objectchange']);
  const ask = (part: (field: string) => string) =>
    user.graphql(`{ ${models.map(({ graphql: { field } }) => `${field}: ${part(field)}`)} }`);
  const lists = Object.entries<object[]>(await ask((field) => `${field}_list { id }`));
  expect(await ask((field) => `${field}_count`)).toEqual(
    Object.fromEntries(lists.map(([field, list]) => [field, list.length])),
  );
});

it('shows the marker in no query field, and behind no link', async () => {
  const { found, unanswered } = await walk(user, planted, 'query', queries());
  expect(found).toEqual([]);
  // An error would hide a leak. If a new field is listed here, give it arguments in walks.ts.
  expect(unanswered.sort()).toEqual([
    ...['background_task', 'background_task_count', 'background_tasks', 'background_workers'],
    ...['connected_device', 'custom_field_choices', 'device_napalm', 'explain_permission'],
  ]);
});

it('shows the marker in no event of a subscription', async () => {
  const { hidden, visible } = planted;
  const { object_changed, job_progress, ...others } = schema.getSubscriptionType()!.getFields();
  expect(others).toEqual({});
  const after = (await plinth.graphql('{ change_position }')).change_position;
  for (const side of [hidden, visible])
    for (const key of ['dcim.device', 'ssl.certificate', 'tenancy.tenant'])
      await force(plinth, modelOf(key), side.get(key)!, [
        { comments: side === hidden ? `${MARKER}!` : 'Own' },
      ]);
  // Jobs are watched through their tasks. No worker knows this kind, so they stay open.
  await plinth.runtime.db.rows(sql`insert into core_task (id, kind, name, request, job_id)
    select job_id, 'test.idle', name, '{}', id from core_job`);
  const heard = async (who: Client, field: RootField, given: object, count: number) => {
    const hints = { id: 0, text: PROBE, type: '', given };
    const feed = subscriberOn(plinth)(who, ...operationFor('subscription', field, hints, 1));
    return findings(await feed.take(count), field.name);
  };
  // The hidden ones come first, so a leak would be among the first events.
  for (const [field, given, count] of [
    [object_changed!, { after }, 3],
    [job_progress!, {}, 1],
  ] as const) {
    expect(await heard(plinth, field, given, count)).not.toEqual([]);
    expect(await heard(user, field, given, count)).toEqual([]);
  }
});

it('shows the marker at no REST endpoint, nor in the answer of an action', async () => {
  const found = [];
  for (const { method, path } of allEndpoints()) {
    if (method !== 'GET' && !(method === 'POST' && path.includes('{id}'))) continue;
    const model = modelsIn('any').find(({ rest }) => rest && path.startsWith(rest.path));
    const ids = model && path.includes('{id}') ? idsOf(planted, model) : [1];
    const forms = method === 'GET' && /\{id\}\/./.test(path) ? ['', '?render=svg'] : [''];
    for (const url of ids.flatMap((id) =>
      forms.map((form) => path.replace('{id}', `${id}`) + form),
    )) {
      const { status, body } = await user.rest(method, url, method === 'GET' ? undefined : {});
      expect.soft(status, path).toBeLessThan(500);
      found.push(...findings(body, path));
    }
  }
  expect([...new Set(found)]).toEqual([]);
});

it('lets no filter or search tell that the marker is there', async () => {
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
  const hits = async ({ graphql }: Client) =>
    (await graphql(`{ search_count(q: "${PROBE}") { total } }`)).search_count.total;
  expect([await hits(user), (await hits(plinth)) > 50]).toEqual([0, true]);
});

it('shows the marker in no answer of a hand-written mutation on an object', async () => {
  const fields = Object.values(schema.getMutationType()!.getFields()).filter(({ args }) =>
    args.some(({ name }) => name === 'id'),
  );
  expect(fields.length).toBeGreaterThan(15);
  expect((await walk(user, planted, 'mutation', fields)).found).toEqual([]);
});

it('shows the marker in no answer to a change or a deletion', async () => {
  const mutations = schema.getMutationType()!.getFields();
  const found = [];
  for (const action of ['update', 'delete']) {
    for (const model of modelsIn([...planted.hidden.keys()])) {
      const field = mutations[`${model.graphql.field}_${action}`];
      for (const id of field ? idsOf(planted, model) : []) {
        const answer = await user.execute(
          ...operationFor('mutation', field!, { id, text: PROBE, type: model.key }, 0),
        );
        found.push(...findings(answer, field!.name));
      }
    }
  }
  expect(found).toEqual([]);
});
