import { type Context, inBulk, Settings } from '@plinth/kit';
import fc from 'fast-check';
import { buildSchema, execute, getIntrospectionQuery, parse } from 'graphql';
import { expect, it } from 'vitest';
import { createExecutor } from './index.ts';

const schema = buildSchema(`
  type Query { node(n: Int = 1): Node, sure: Node! }
  type Mutation { add(n: Int!): Int! }
  union Thing = Node | Leaf
  type Leaf { n: Int }
  type Node { n: Int!, maybe: Int, must: Int!, next: Node, broken: Int, sure: Node!, some: [Node], all: [Node!], grid: [[Int!]], things: [Thing!]! }`);

/** Shared objects, and answers that come at once or later, or fail, by their number alone. */
const nodes = Array.from({ length: 12 }, (_, n) => ({ __typename: 'Node', n }));
const node = (n: number) => nodes[n % nodes.length];
function outcome(n: number, value: unknown): unknown {
  if (n % 11 === 0) throw new Error(`thrown at ${n}`);
  if (n % 13 === 0) return Promise.reject(new Error(`rejected at ${n}`));
  if (n % 7 === 0) return null;
  return n % 2 ? Promise.resolve(value) : value;
}
const added: number[] = [];
const resolvers = {
  Query: { node: (_, { n }) => node(n), sure: () => node(2) },
  Mutation: { add: async (_, { n }) => (n < 0 ? null : added.push(n)) },
  Node: {
    maybe: ({ n }) => outcome(n + 3, n),
    must: ({ n }) => outcome(n + 15, n),
    next: inBulk((sources: typeof nodes) =>
      sources.map(async ({ n }) => outcome(n + 5, node(n + 1))),
    ),
    broken: inBulk(() => Promise.reject(new Error('all fail'))),
    sure: ({ n }) => outcome(n + 23, node(n * 5)),
    some: inBulk(async (sources: typeof nodes) =>
      sources.map(({ n }) => [node(n + 2), null, Promise.resolve(node(n + 2))]),
    ),
    all: ({ n }) => outcome(n + 1, [node(n + 3), node(n + 4)]),
    grid: ({ n }) => [[n], n % 3 ? [1] : [null]],
    things: ({ n }) => [node(n + 1), { __typename: 'Leaf', n }],
  },
};
for (const [type, fields] of Object.entries(resolvers))
  for (const [name, resolve] of Object.entries(fields))
    (schema.getType(type) as any).getFields()[name].resolve = resolve;

const contextWith = (environment = {}) =>
  ({ runtime: { settings: new Settings(environment) }, cache: new Map() }) as Context;
const run = createExecutor(schema);
const plain = (value: unknown) => JSON.parse(JSON.stringify(value ?? null));

const selectionOf = (depth: number): fc.Arbitrary<string> => {
  const leaf = fc.constantFrom(
    'n',
    'maybe',
    'must',
    'grid',
    'broken',
    '__typename',
    '__proto__: n',
    'n @skip(if: $on)',
    '...F',
  );
  const nested = () =>
    fc
      .tuple(
        fc.constantFrom(
          'next',
          'sure',
          'some',
          'all',
          'other: next',
          '... @include(if: $on)',
          'things',
        ),
        selectionOf(depth - 1),
      )
      .map(([field, inner]) =>
        field === 'things'
          ? `things { ...on Leaf { leaf: n } ...on Node ${inner} }`
          : `${field} ${inner}`,
      );
  return fc
    .array(depth === 0 ? leaf : fc.oneof(leaf, nested()), { minLength: 1, maxLength: 4 })
    .map((fields) => `{ ${fields.join(' ')} }`);
};

it('gives the data of graphql-js, and an error wherever that has one', async () => {
  const compare = async (selection: string, n: number) => {
    const document = parse(
      `query ($n: Int, $on: Boolean!) { node(n: $n) ${selection} } fragment F on Node { maybe }`,
    );
    for (const variables of [
      { n, on: true },
      { n, on: false },
    ]) {
      const expected = await execute({
        schema,
        document,
        variableValues: variables,
        contextValue: contextWith(),
      });
      const actual = await run(contextWith(), { document, variables });
      expect(JSON.stringify(actual.data)).toBe(JSON.stringify(expected.data));
      expect(!!actual.errors).toBe(!!expected.errors);
      if (expected.errors?.length === 1 && actual.errors?.length === 1 && expected.data?.node)
        expect(actual.errors[0].path!.slice(0, 2)).toEqual(expected.errors[0].path!.slice(0, 2));
    }
  };
  await fc.assert(fc.asyncProperty(selectionOf(3), fc.nat(11), compare), {
    seed: 16,
    numRuns: 400,
  });
});

it('places an error at its path', async () => {
  const { errors } = await run(contextWith(), {
    document: parse('{ node(n: 6) { some { maybe } } }'),
  });
  expect(errors!.map(({ path, message }) => [path!.join('.'), message])).toEqual([
    ['node.some.0.maybe', 'thrown at 11'],
    ['node.some.2.maybe', 'thrown at 11'],
  ]);
});

it('introspects as graphql-js does', async () => {
  const document = parse(getIntrospectionQuery());
  expect(plain(await run(contextWith(), { document }))).toEqual(
    plain(await execute({ schema, document })),
  );
});

it('runs mutations in order, and none after one that fails', async () => {
  const { data } = await run(contextWith(), {
    document: parse('mutation { a: add(n: 1) b: add(n: 2) c: add(n: -1) d: add(n: 3) }'),
  });
  expect([data, added]).toEqual([null, [1, 2]]);
});

it('counts a repeated object each time that the answer would hold it', async () => {
  const document = parse(`{ sure ${'{ some '.repeat(30)}{ n }${' }'.repeat(30)} }`);
  const { errors } = await run(contextWith({ MAX_OBJECTS_PER_REQUEST: '1000' }), { document });
  expect(errors![0].message).toContain('MAX_OBJECTS_PER_REQUEST');
});
