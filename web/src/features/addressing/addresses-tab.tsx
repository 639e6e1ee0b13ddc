import { ObjectList, type ObjectProps, type Row, useData } from '@console';
import { formatIp } from '@plinth/schema/ip';
import type { ReactNode } from 'react';
import { GapRow, useClaims, useGaps } from './claims.tsx';
import { vrfFilter } from './children.ts';
import { inherited, usePopulatedRanges } from './space.ts';
import { amountOf, blocksOf, hostsOf, ipOf, overlap, without } from './spans.ts';

export default function AddressesTab({ type, object }: ObjectProps): ReactNode {
  const network = ipOf(object.prefix ?? object.start_address);
  const hosts = object.prefix
    ? hostsOf(object.prefix, !!object.is_pool)
    : { first: network.value, last: ipOf(object.end_address).value };
  const populated = usePopulatedRanges(object);
  const { data } = useData<{ next: { address: string }[] }>(
    `query ($id: ID!) { next: ${type.graphql_field}_available_ips(id: $id, limit: 1) { address } }`,
    { id: object.id },
  );
  const { claim, dialog } = useClaims('ipam.ipaddress', inherited(object));
  const [gaps, toggle] = useGaps();
  const between = (before: Row | undefined, after: Row | undefined, span: number): ReactNode => {
    const gap = overlap(hosts, {
      first: before ? ipOf(before.address).value + 1n : hosts.first,
      last: after ? ipOf(after.address).value - 1n : hosts.last,
    });
    if (!gap || object.mark_populated) return null;
    return without(gap, populated).map((free) => (
      <GapRow
        key={`free ${free.first}`}
        span={span}
        claim={claim}
        text={`${amountOf(free)} free`}
        offers={[formatIp({ ...network, value: free.first })]}
      />
    ));
  };
  const fixed = {
    parent: object.prefix ? String(object.prefix) : blocksOf(network.family, hosts),
    ...vrfFilter(object),
  };
  return (
    <>
      <ObjectList
        type="ipam.ipaddress"
        fixed={fixed}
        preset={{ ...inherited(object), address: data?.next[0]?.address ?? '' }}
        select="address"
        tools={toggle}
        between={gaps ? between : undefined}
      />
      {dialog}
    </>
  );
}
