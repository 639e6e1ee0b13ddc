import { InvalidInput, type Problem } from '@plinth/kit';
import { isObject, type Model, quoted } from '@plinth/schema';
import {
  asn,
  asnRange,
  ipAddress,
  ipRange,
  prefix,
  rir,
  vlan,
  vlanGroup,
  vrf,
} from '@plinth/schema/models';
import { askedShape } from '../asked-shape.ts';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { inputsOf } from '../input.ts';
import { windowOf } from '../paging.ts';
import { briefShape } from '../shape.ts';

type Data = Record<string, unknown>;

interface FreeSpace {
  readonly parent: Model;
  readonly member: Model;
  /** As in `available-ips`. */
  readonly noun: string;
  /** The values of a free item, the first of which an allocation decides, and its one link. */
  readonly values: readonly string[];
  readonly link: readonly [name: string, target: Model];
  /** The input type that holds `prefix_length` beside the fields, where there is one. */
  readonly claim?: string;
  /** The list is short whatever the parent's size, and takes no limit. */
  readonly whole?: boolean;
}

const ADDRESSES = {
  member: ipAddress,
  noun: 'ips',
  values: ['address', 'family'],
  link: ['vrf', vrf],
  claim: 'IPAddressClaim',
} as const;

const FREE_SPACES: readonly FreeSpace[] = [
  { ...ADDRESSES, parent: prefix },
  { ...ADDRESSES, parent: ipRange },
  {
    parent: prefix,
    member: prefix,
    noun: 'prefixes',
    values: ['prefix', 'family'],
    link: ['vrf', vrf],
    claim: 'PrefixClaim',
    whole: true,
  },
  { parent: vlanGroup, member: vlan, noun: 'vlans', values: ['vid'], link: ['group', vlanGroup] },
  { parent: asnRange, member: asn, noun: 'asns', values: ['asn'], link: ['rir', rir] },
];

/** The largest number that GraphQL's Int holds. */
const LARGEST = 2 ** 31 - 1;

async function list(space: FreeSpace, call: Call): Promise<Data[]> {
  const { parent, noun, values, link, whole } = space;
  const [name, target] = link;
  const brief = briefShape(target);
  const limit = whole ? '' : `, limit: ${windowOf(call).limit ?? LARGEST}`;
  const { free } = await call.graphql<{ free: Data[] }>(
    `query ($id: ID!) { free: ${parent.graphql.field}_available_${noun}(id: $id${limit}) {
      ${values.join(' ')} linked: ${name} ${brief.selection} linkedId: ${name}_id
    } }`,
    { id: call.id },
  );
  return free.map(({ linked, linkedId, ...item }) => ({
    ...item,
    [name]: isObject(linked)
      ? brief.present(linked, call.context.request.origin)
      : linkedId && { id: Number(linkedId) },
  }));
}

function claimsOf(space: FreeSpace, items: readonly unknown[]): [Data[], Problem[]] {
  const decided = { [space.values[0]!]: undefined, [space.link[0]]: undefined };
  const bodies = items.map((item) => (isObject(item) ? { ...item, ...decided } : item));
  const { inputs, problems } = inputsOf(space.member, bodies);
  if (!space.claim) return [inputs, problems];
  const claims = inputs.map((fields, index) => {
    const length = isObject(items[index]) ? items[index].prefix_length : undefined;
    const whole = Number.isInteger(length) && Math.abs(length as number) <= LARGEST;
    const message = `Expected a whole number, got ${quoted(length)}.`;
    if (!whole && length !== undefined && length !== null)
      problems.push({ index, field: 'prefix_length', message });
    return { fields, prefix_length: length };
  });
  return [claims, problems];
}

async function claim(space: FreeSpace, call: Call): Promise<Answer> {
  const { parent, member, noun } = space;
  const { body = {} } = call;
  const shape = askedShape(member, call.query);
  const operation = `mutation ($id: ID!, $input: [${space.claim ?? `${member.graphql.name}Input`}!]!, $key: String) {
    rows: ${parent.graphql.field}_allocate_${noun}(id: $id, input: $input, idempotency_key: $key) ${shape.selection}
  }`;
  const [input, problems] = claimsOf(space, Array.isArray(body) ? body : [body]);
  if (problems.length > 0) {
    // A caller who may not allocate, or names a missing parent, hears that first.
    await call.graphql(operation, { id: call.id, input: [] });
    throw new InvalidInput(problems);
  }
  const key = call.headers['idempotency-key'];
  const { rows } = await call.graphql<{ rows: Data[] }>(operation, { id: call.id, input, key });
  const objects = rows.map((row) => shape.present(row, call.context.request.origin));
  return new Answer(201, Array.isArray(body) ? objects : objects[0]);
}

export const allocationActions: readonly Endpoint[] = FREE_SPACES.flatMap((space): Endpoint[] => {
  const { parent, member, noun, whole } = space;
  const path = `${parent.rest!.path}{id}/available-${noun}/`;
  return [
    {
      method: 'GET',
      path,
      summary: `Lists the ${member.plural} that are free in the ${parent.name}.`,
      parameters: whole ? undefined : { limit: 'How many to list, lowest first.' },
      answer: (call) => list(space, call),
    },
    {
      method: 'POST',
      path,
      summary: `Creates the next free ${member.name}, or one for each item of a list. A retry with the same Idempotency-Key header gets the same answer.`,
      answer: (call) => claim(space, call),
    },
  ];
});
