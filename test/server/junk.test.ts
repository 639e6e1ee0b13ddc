import { bundledSubgraphs, createGateway } from '@plinth/gateway';
import { allModels, InvalidValue, paramFilters, parseIp } from '@plinth/schema';
import fc from 'fast-check';
import { getNamedType, isLeafType } from 'graphql';
import { beforeAll, expect, it } from 'vitest';
import { allEndpoints } from '../../gateway/src/rest/index.ts';
import { bodyFieldsOf } from '../../gateway/src/rest/input.ts';
import { usePlinth } from '../harness/index.ts';

// Without a worker, no junk that happens to be a URL is ever called.
const plinth = usePlinth({ env: { RUN_JOBS: 'false', LOG_LEVEL: 'error' } });

const ODD = [
  '',
  ' ',
  '\0',
  '\ud800',
  '%',
  '\\',
  "'",
  '"',
  '(',
  '{{',
  '__proto__',
  'constructor',
  'null',
  '-1',
  '0',
  '1',
  '1e999',
  '99999999999999999999',
  '2030-02-31',
  '::/0',
  '0.0.0.0/0',
  'dcim.site',
  'a__b',
  'x'.repeat(3000),
];
const text = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...ODD) },
  fc.string({ unit: 'binary', maxLength: 8 }),
);
const { value } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: text },
    fc.constantFrom(null, true, 0, 1, -1, 0.5, 2 ** 31, 2 ** 63),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.oneof(text, fc.constantFrom('id', 'name', 'object_type')), tie('value'), {
      maxKeys: 2,
    }),
  ),
}));

const SEED = Number(process.env.SEED ?? 12);
const [texts, values] = [
  fc.sample(text, { seed: SEED, numRuns: 997 }),
  fc.sample(value, { seed: SEED, numRuns: 1009 }),
];
let turn = SEED;
const pick = <T>(list: readonly T[]): T => list[((turn += 1) * 7919) % list.length];

beforeAll(async () => {
  for (const key of ['dcim.cable', 'dcim.rack', 'ipam.prefix', 'ipam.vlangroup', 'dcim.frontport'])
    await plinth.create(key);
});

it('has no kind of field, and no address, that junk can break', () => {
  const kinds = new Set(
    allModels().flatMap(({ columns }) => [...columns.values()].map(({ kind }) => kind)),
  );
  const faults = [...kinds].flatMap((kind) =>
    values.slice(0, 100).flatMap((junk) => {
      try {
        if (junk !== null) kind.parse(junk);
        return [];
      } catch (error) {
        return error instanceof InvalidValue ? [] : `${kind.name}: ${error}`;
      }
    }),
  );
  expect([...new Set(faults)]).toEqual([]);
  expect(() => texts.forEach(parseIp)).not.toThrow();
});

it('answers junk at every REST endpoint without a fault', { timeout: 600_000 }, async () => {
  const faults: string[] = [];
  // Deleting, or changing a user or a token, could lock the test itself out.
  const endpoints = allEndpoints().filter(
    ({ method, path }) =>
      !/^(OPTIONS|PUT)$/.test(method) &&
      !((method === 'DELETE' || /^\/api\/users\//.test(path)) && path.includes('{')) &&
      path !== '/api/schema/',
  );
  for (const { method, path, parameters = {} } of endpoints) {
    const model = allModels().find(({ rest }) => rest && path.startsWith(rest.path));
    const filters = [
      ...Object.keys(parameters),
      ...(model && !path.includes('{')
        ? [...paramFilters(model).keys(), 'ordering', 'limit', 'start']
        : ['fields']),
    ];
    const keys = ['id', 'q', ...(model ? bodyFieldsOf(model).keys() : [])];
    for (let round = 0; round < (method === 'GET' || method === 'POST' ? 4 : 1); round += 1) {
      const query =
        method === 'GET'
          ? new URLSearchParams([
              [pick(filters) + pick(['', '', '__n', '__regex', '__gte']), pick(texts)],
            ])
          : '';
      const fields = Object.fromEntries([1, 2].map(() => [pick(keys), pick(values)]));
      const body =
        method === 'GET'
          ? undefined
          : JSON.stringify(pick([fields, fields, [fields], pick(values)]));
      const url = `${path.replace(/\{\w+\}/, '1')}?${query}`;
      const { status } = await plinth.rest(method, url, body);
      if (status === 500) faults.push(`${method} ${url} ${body}`.slice(0, 300));
    }
  }
  expect(faults).toEqual([]);
});

it(
  'answers junk in the arguments of every hand-written GraphQL field without a fault',
  { timeout: 600_000 },
  async () => {
    const { schema } = createGateway(bundledSubgraphs);
    const generated = new Set(
      allModels().flatMap(({ graphql: { field } }) =>
        ['', '_list', '_count', '_create', '_update', '_upsert', '_delete'].map(
          (end) => field + end,
        ),
      ),
    );
    const faults: string[] = [];
    for (const root of [schema.getQueryType()!, schema.getMutationType()!]) {
      for (const { name, args, type } of Object.values(root.getFields()).filter(
        (field) => !generated.has(field.name) && field.args.length > 0,
      )) {
        const operation = `${root.name.toLowerCase()} (${args.map((arg) => `$${arg.name}: ${arg.type}`)}) {
        ${name}(${args.map((arg) => `${arg.name}: $${arg.name}`)}) ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'} }`;
        const junkFor = (wanted: string) =>
          ({
            String: pick(texts),
            ID: pick(['1', pick(texts)]),
            Int: pick([-1, 0, 1, 2 ** 31 - 1]),
            Boolean: pick([true, false]),
          })[wanted] ?? pick(values);
        for (let round = 0; round < 8; round += 1) {
          const given = args.filter(
            (arg) => String(arg.type).endsWith('!') || pick([true, false, false]),
          );
          const variables = Object.fromEntries(
            given.map((arg) => [arg.name, junkFor(getNamedType(arg.type).name)]),
          );
          const { errors = [] } = await plinth.execute(operation, variables);
          if (errors.some(({ extensions }) => extensions?.code === 'INTERNAL_SERVER_ERROR'))
            faults.push(`${name} ${JSON.stringify(variables)}`.slice(0, 300));
        }
      }
    }
    expect(faults).toEqual([]);
  },
);
