import {
  allGuards,
  type Context,
  Guarded,
  type Input,
  inputTypeOf,
  may,
  mayOn,
  objectTypeOf,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { asn, vlan } from '@plinth/schema/models';
import { Arg, Args, Ctx, Mutation, Resolver } from 'type-graphql';
import { allocate } from './allocate.ts';
import {
  addressesOfPrefix,
  addressesOfRange,
  asnsOfRange,
  type Claim,
  prefixesOfPrefix,
  type Source,
  vlansOfGroup,
} from './sources.ts';
import { AllocationArguments, IPAddressClaim, PrefixClaim } from './types.ts';

function Allocates<P extends AnyRow>({ parent, member }: Source<P>): MethodDecorator {
  const description = `Creates ${member.plural} in the lowest free space of one ${parent.name}, all or none. Without room the error is CONFLICT.`;
  return (...method) => {
    Mutation(() => [objectTypeOf(member)], { description })(...method);
    Guarded(allGuards(may('add', member), mayOn('view', parent)))(...method);
  };
}

const INPUT = { description: 'One item for each object. What the parent decides is ignored.' };

const asClaims = (inputs: readonly Input[]): Claim[] => inputs.map((fields) => ({ fields }));

@Resolver()
export class AllocationResolver {
  @Allocates(addressesOfPrefix)
  prefix_allocate_ips(
    @Ctx() context: Context,
    @Args(() => AllocationArguments) args: AllocationArguments,
    @Arg('input', () => [IPAddressClaim], INPUT) claims: Claim[],
  ): Promise<AnyRow[]> {
    return allocate(context, addressesOfPrefix, args, claims);
  }

  @Allocates(addressesOfRange)
  ip_range_allocate_ips(
    @Ctx() context: Context,
    @Args(() => AllocationArguments) args: AllocationArguments,
    @Arg('input', () => [IPAddressClaim], INPUT) claims: Claim[],
  ): Promise<AnyRow[]> {
    return allocate(context, addressesOfRange, args, claims);
  }

  @Allocates(prefixesOfPrefix)
  prefix_allocate_prefixes(
    @Ctx() context: Context,
    @Args(() => AllocationArguments) args: AllocationArguments,
    @Arg('input', () => [PrefixClaim], INPUT) claims: Claim[],
  ): Promise<AnyRow[]> {
    return allocate(context, prefixesOfPrefix, args, claims);
  }

  @Allocates(vlansOfGroup)
  vlan_group_allocate_vlans(
    @Ctx() context: Context,
    @Args(() => AllocationArguments) args: AllocationArguments,
    @Arg('input', () => [inputTypeOf(vlan)], INPUT) inputs: Input[],
  ): Promise<AnyRow[]> {
    return allocate(context, vlansOfGroup, args, asClaims(inputs));
  }

  @Allocates(asnsOfRange)
  asn_range_allocate_asns(
    @Ctx() context: Context,
    @Args(() => AllocationArguments) args: AllocationArguments,
    @Arg('input', () => [inputTypeOf(asn)], INPUT) inputs: Input[],
  ): Promise<AnyRow[]> {
    return allocate(context, asnsOfRange, args, asClaims(inputs));
  }
}
