import { type Model, modelsIn } from '@plinth/schema';
import { beforeAll, describe, expect, it } from 'vitest';
import { type Fields, nextNumber, usePlinth } from '../harness/index.ts';
import { editableText, hasKey, NEEDS_MORE_THAN_FIELDS, searchedText } from './traits.ts';

const plinth = usePlinth();

let limited: Awaited<ReturnType<typeof plinth.as>>;
let permission: Fields;

beforeAll(async () => {
  limited = await plinth.as();
  permission = await plinth.create('users.objectpermission', { users: [limited.user.id] });
});

async function limitTo(model: Model, id: number) {
  await plinth.update('users.objectpermission', permission.id, {
    object_types: [model.key],
    actions: ['view', 'change', 'delete'],
    constraints: { id },
  });
}

async function idsOf(client: Pick<typeof plinth, 'graphql'>, model: Model, params: Fields) {
  const { field } = model.graphql;
  const { rows, count } = await client.graphql(
    `query ($params: JSON) { rows: ${field}_list(params: $params) { id } count: ${field}_count(params: $params) }`,
    { params },
  );
  expect(count).toBe(rows.length);
  return rows.map(({ id }: Fields) => Number(id));
}

async function recordsOf(model: Model, id: number) {
  const { body } = await plinth.rest(
    'GET',
    `/api/core/object-changes/?changed_object_type=${model.key}&changed_object_id=${id}&ordering=id&omit=changed_object`,
  );
  return body.results;
}

async function found(q: string) {
  const query = 'query ($q: String!) { search(q: $q) { object_type object_id } }';
  return (await plinth.graphql(query, { q })).search;
}

const served = modelsIn('any');
const creatable = served.filter(
  ({ key, operations }) => operations.includes('create') && !NEEDS_MORE_THAN_FIELDS.has(key),
);

describe.for(served.filter((model) => !creatable.includes(model)))('$key', (model) => {
  it('is listed and counted, but not for a stranger', async () => {
    expect(await idsOf(plinth, model, { id: 987_654_321 })).toEqual([]);
    await expect(idsOf(plinth.anonymous, model, {})).rejects.toThrow();
  });
});

describe.for(creatable)('$key', (model) => {
  const { key, graphql } = model;
  const text = model.operations.includes('update') ? editableText(model) : undefined;
  const searched = searchedText(model);
  let input: Fields, first: Fields, second: Fields;

  beforeAll(async () => {
    input = await plinth.sample(key);
    first = await plinth.create(key, input);
    second = await plinth.create(key);
  });

  it('is read by its ID, in GraphQL and in REST', async () => {
    const { one } = await plinth.graphql(
      `{ one: ${graphql.field}(id: ${first.id}) { id display } }`,
    );
    expect(one).toEqual({ id: String(first.id), display: expect.any(String) });
    if (!model.rest) return;
    const answer = await plinth.rest('GET', `${model.rest.path}${first.id}/`);
    expect(answer).toMatchObject({ status: 200, body: { id: first.id, display: one.display } });
  });

  it('is filtered', async () => {
    expect(await idsOf(plinth, model, { id: first.id })).toEqual([first.id]);
    const others = await idsOf(plinth, model, { id__n: first.id });
    expect(others).toContain(second.id);
    expect(others).not.toContain(first.id);
  });

  if (text) {
    it(`has its ${text} changed, and is filtered by it`, async () => {
      const value = `changed-${nextNumber()}`;
      expect(await plinth.update(key, second.id, { [text]: value })).toMatchObject({
        [text]: value,
      });
      expect(await idsOf(plinth, model, { [text]: value })).toEqual([second.id]);
    });
  }

  if (model.operations.includes('update')) {
    it('is found again by an upsert', async () => {
      const again = hasKey(model, first) ? input : { id: first.id };
      const { rows } = await plinth.graphql(
        `mutation ($input: [${graphql.name}Input!]!) { rows: ${graphql.field}_upsert(input: $input) { id } }`,
        { input: [again] },
      );
      expect(rows).toEqual([{ id: String(first.id) }]);
    });
  }

  if (Object.keys(model.access ?? {}).every((name) => name === 'masks')) {
    it('is out of reach beyond the constraints of a permission', async () => {
      await limitTo(model, first.id);
      expect(await idsOf(limited, model, { id: [first.id, second.id] })).toEqual([first.id]);
      const missing = { code: 'NOT_FOUND' };
      await expect(limited.remove(key, second.id)).rejects.toMatchObject(missing);
      if (text)
        await expect(limited.update(key, second.id, { [text]: 'x' })).rejects.toMatchObject(
          missing,
        );
      await expect(limited.create(key)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    });
  }

  if (searched) {
    it('is found by a search until it is deleted', async () => {
      const term = `sought${nextNumber()}x`;
      const { id } = await plinth.create(key, { [searched]: `a_${term}` });
      expect(await found(term.toUpperCase())).toEqual([
        { object_type: key, object_id: String(id) },
      ]);
      await plinth.remove(key, id);
      expect(await found(term)).toEqual([]);
    });
  }

  it('is deleted, with a record of each change if it keeps them', async () => {
    const { id } = await plinth.create(key);
    if (text) await plinth.update(key, id, { [text]: `last-${id}` });
    await plinth.remove(key, id);
    expect(await plinth.stored(key, id)).toBeUndefined();
    if (!model.features.has('change_logging')) return;
    const records = await recordsOf(model, id);
    const actions = records.map(({ action }: Fields) => action.value);
    expect(actions).toEqual(text ? ['create', 'update', 'delete'] : ['create', 'delete']);
    if (text) expect(records[1].postchange_data).toMatchObject({ [text]: `last-${id}` });
    const befores = records.map((record: Fields) => record.prechange_data);
    const afters = records.map((record: Fields) => record.postchange_data);
    expect([...befores, {}]).toEqual([{}, ...afters]);
  });
});
