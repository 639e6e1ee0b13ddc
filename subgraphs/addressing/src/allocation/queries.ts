import { type Context, Guarded, invalid, mayOn } from '@plinth/kit';
import { asnRange, ipRange, prefix, vlanGroup } from '@plinth/schema/models';
import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { ipOf, prefixOf } from '../space/networks.ts';
import { alignedBlocks } from '../space/spans.ts';
import { visibleParent } from './allocate.ts';
import {
  type AddressPool,
  freeAddresses,
  freeAsns,
  freeSpans,
  freeVids,
  prefixPool,
  rangePool,
} from './free.ts';
import {
  AvailableASN,
  AvailableIP,
  AvailablePrefix,
  AvailableVLAN,
  ListingArguments,
  ParentArguments,
} from './types.ts';

const MAX_LISTED = 65_536;

function countOf({ limit }: ListingArguments): number {
  if (limit < 0) throw invalid('limit', 'It cannot be negative.');
  return Math.min(limit, MAX_LISTED);
}

async function listAddresses(
  context: Context,
  pool: AddressPool,
  args: ListingArguments,
): Promise<AvailableIP[]> {
  const free = await freeAddresses(context, pool, countOf(args));
  return free.map((address) => ({ family: pool.family, address, vrf_id: pool.vrf || null }));
}

@Resolver()
export class FreeSpaceResolver {
  @Query(() => [AvailableIP], { description: 'The lowest free addresses of a prefix.' })
  @Guarded(mayOn('view', prefix))
  async prefix_available_ips(
    @Ctx() context: Context,
    @Args(() => ListingArguments) args: ListingArguments,
  ): Promise<AvailableIP[]> {
    return listAddresses(context, prefixPool(await visibleParent(context, prefix, args.id)), args);
  }

  @Query(() => [AvailableIP], { description: 'The lowest free addresses of an IP range.' })
  @Guarded(mayOn('view', ipRange))
  async ip_range_available_ips(
    @Ctx() context: Context,
    @Args(() => ListingArguments) args: ListingArguments,
  ): Promise<AvailableIP[]> {
    return listAddresses(context, rangePool(await visibleParent(context, ipRange, args.id)), args);
  }

  @Query(() => [AvailablePrefix], {
    description: 'The space in a prefix that no child covers, as the fewest aligned blocks.',
  })
  @Guarded(mayOn('view', prefix))
  async prefix_available_prefixes(
    @Ctx() context: Context,
    @Args(() => ParentArguments) { id }: ParentArguments,
  ): Promise<AvailablePrefix[]> {
    const parent = await visibleParent(context, prefix, id);
    const { family } = ipOf(parent.prefix);
    const blocks = (await freeSpans(context, parent)).flatMap(alignedBlocks);
    return blocks.map((block) => ({
      family,
      prefix: prefixOf(family, block),
      vrf_id: parent.vrf_id,
    }));
  }

  @Query(() => [AvailableVLAN], { description: 'The lowest free VLAN IDs of a group.' })
  @Guarded(mayOn('view', vlanGroup))
  async vlan_group_available_vlans(
    @Ctx() context: Context,
    @Args(() => ListingArguments) args: ListingArguments,
  ): Promise<AvailableVLAN[]> {
    const group = await visibleParent(context, vlanGroup, args.id);
    const free = await freeVids(context, group, countOf(args));
    return free.map((vid) => ({ vid, group_id: group.id }));
  }

  @Query(() => [AvailableASN], { description: 'The lowest free numbers of an ASN range.' })
  @Guarded(mayOn('view', asnRange))
  async asn_range_available_asns(
    @Ctx() context: Context,
    @Args(() => ListingArguments) args: ListingArguments,
  ): Promise<AvailableASN[]> {
    const range = await visibleParent(context, asnRange, args.id);
    const free = await freeAsns(context, range, countOf(args));
    return free.map((asn) => ({ asn, rir_id: range.rir_id }));
  }
}
