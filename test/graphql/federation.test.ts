import { readFileSync } from 'node:fs';
import { buildJoinedSchema, createContext } from '@plinth/kit';
import {
  execute,
  findBreakingChanges,
  getNamedType,
  isInputObjectType,
  isIntrospectionType,
  isObjectType,
  isSpecifiedScalarType,
} from 'graphql';
import { expect, it } from 'vitest';
import { composeSupergraph } from '../../gateway/src/federation/compose.ts';
import { federatedGateway } from '../../gateway/src/federation/stitch.ts';
import { subgraphSchema } from '../../gateway/src/federation/subgraph-schema.ts';
import { bundledSubgraphs } from '../../gateway/src/subgraphs.ts';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth();
const joined = buildJoinedSchema(bundledSubgraphs);
const supergraph = composeSupergraph(bundledSubgraphs);

it('has the current supergraph on file', () => {
  const filed = readFileSync(new URL('../../schema/supergraph.graphql', import.meta.url), 'utf8');
  expect(filed === supergraph, 'Run: npm run supergraph').toBe(true);
});

it('describes every type, field and argument', () => {
  const types = Object.values(joined.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const bare = types.flatMap((type) => {
    const fields: any[] =
      isObjectType(type) || isInputObjectType(type) ? Object.values(type.getFields()) : [];
    const parts = fields.flatMap((field) => [field, ...(field.args ?? [])]);
    const own = /^(Query|Mutation|Subscription)$/.test(type.name) ? [] : [type];
    return [...own, ...parts]
      .filter(({ description }) => !description)
      .map(({ name }) => `${type.name}.${name}`);
  });
  expect(bare).toEqual([]);
});

it('answers across subgraphs as the joined schema does', async () => {
  const services = new Map(
    bundledSubgraphs.map(({ name }) => [name, subgraphSchema(joined, name)]),
  );
  const called = new Set<string>();
  const gateway = federatedGateway(
    supergraph,
    bundledSubgraphs,
    async (name, contextValue, { document, variables }) => {
      called.add(name);
      return execute({
        schema: services.get(name)!,
        document,
        variableValues: variables,
        contextValue,
      });
    },
  );
  const lost = findBreakingChanges(joined, gateway.schema).map(({ description }) => description);
  const streamed = Object.values(joined.getSubscriptionType()?.getFields() ?? {}).map(
    ({ type }) => getNamedType(type).name,
  );
  expect(
    lost.filter((text) => !['Subscription', ...streamed].includes(text.split(' ')[0])),
  ).toEqual([]);

  const tag = await plinth.create('extras.tag');
  const port = await plinth.create('dcim.interface', { tags: [tag.id] });
  await plinth.create('ipam.ipaddress', {
    address: '192.0.2.1/24',
    assigned_object_type: 'dcim.interface',
    assigned_object_id: port.id,
  });
  const query = `{ device_list { name interfaces { tags { name } ip_addresses { address family { label }
    assigned_object { ...on InterfaceType { name device { display } } } } } } }`;
  const context = createContext(plinth.runtime, {
    ...plinth.system().caller,
    userId: 1,
    superuser: true,
  });
  const { data, errors } = await gateway.execute(context, query);
  expect({ data: JSON.parse(JSON.stringify(data)), errors }).toEqual({
    data: await plinth.graphql(query),
  });
  expect([...called].sort()).toEqual(['addressing', 'automation', 'inventory']);
  const refused = await gateway.execute(
    createContext(plinth.runtime, plinth.system().caller),
    query,
  );
  expect(refused.errors?.[0].extensions.code).toBe('UNAUTHENTICATED');
});
