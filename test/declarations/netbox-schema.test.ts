import { readFileSync } from 'node:fs';
import { bundledSubgraphs } from '@plinth/gateway';
import { buildJoinedSchema } from '@plinth/kit';
import {
  buildSchema,
  getNullableType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isObjectType,
  isUnionType,
} from 'graphql';
import { beforeEach, describe, expect, it } from 'vitest';
import { hasReference, NO_REFERENCE, referencePath } from '../harness/reference.ts';

/** NetBox gives these the type of something else, so ours have the type of what they hold. */
const MISTYPED = [
  'CableTerminationFilter.termination_type',
  'DeviceTypeFilter.front_image',
  'DeviceTypeFilter.rear_image',
  'InterfaceFilter.l2vpn_terminations',
  'ModuleTypeProfileType.module_types',
  'ModuleTypeProfileType.module_types(filters)',
  'TunnelTerminationFilter.termination_type',
  'VLANFilter.l2vpn_terminations',
  'VMInterfaceFilter.bridge',
  'VMInterfaceFilter.l2vpn_terminations',
  'WirelessLinkFilter.status',
];

/** Types that only mistyped filters use, and NetBox's stand-in for a type that it does not name. */
const UNUSED = [
  'DjangoModelType',
  'TunnelTerminationTypeEnum',
  'TunnelTerminationTypeEnumBaseFilterLookup',
];

interface Member {
  readonly type?: GraphQLType;
  readonly output?: boolean;
}

function membersOf(type: GraphQLNamedType): [string, Member][] {
  if (isEnumType(type)) return type.getValues().map(({ name }) => [`.${name}`, {}]);
  if (isUnionType(type)) return type.getTypes().map(({ name }) => [`.${name}`, {}]);
  if (isInputObjectType(type))
    return Object.values(type.getFields()).map(({ name, type }) => [`.${name}`, { type }]);
  if (!isObjectType(type)) return [];
  return Object.values(type.getFields()).flatMap(({ name, type, args }) => [
    [`.${name}`, { type, output: true }],
    ...args.map((arg): [string, Member] => [`.${name}(${arg.name})`, { type: arg.type }]),
  ]);
}

/** Every type, field, argument and constant, by a name such as `SiteType.racks(filters)`. */
function partsOf(schema: GraphQLSchema) {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !UNUSED.includes(name));
  return new Map(
    types.flatMap((type): [string, Member][] => [
      [type.name, {}],
      ...membersOf(type).map(([name, member]): [string, Member] => [type.name + name, member]),
    ]),
  );
}

/** An answer may be more certain or hold a wider number, and a link may lead to a hidden object. */
function fits({ type: theirs, output }: Member, { type: ours }: Member) {
  const [wanted, offered] = [String(theirs), String(ours)];
  if (wanted === offered || !output) return wanted === offered;
  if (wanted.startsWith('DjangoModelType')) return isObjectType(getNullableType(ours));
  if (isCompositeType(getNullableType(theirs)))
    return wanted.replace('!', '') === offered.replace('!', '');
  return [wanted, `${wanted}!`].includes(
    offered.replace(wanted.startsWith('Int') ? 'Big' : '', ''),
  );
}

describe("NetBox's GraphQL schema", () => {
  beforeEach(({ skip }) => skip(!hasReference, NO_REFERENCE));

  const both = () => ({
    theirs: [...partsOf(buildSchema(readFileSync(referencePath('schema.graphql'), 'utf8')))],
    ours: partsOf(buildJoinedSchema(bundledSubgraphs)),
  });

  it('has no type, field, argument or constant that ours lacks', () => {
    const { theirs, ours } = both();
    expect(theirs.length).toBeGreaterThan(5000);
    expect(theirs.map(([name]) => name).filter((name) => !ours.has(name))).toEqual([]);
  });

  it('gives each the type that ours does, where its own is right', () => {
    const { theirs, ours } = both();
    const differing = theirs.filter(([name, part]) => !fits(part, ours.get(name) ?? part));
    expect(differing.map(([name]) => name).sort()).toEqual(MISTYPED);
  });
});
