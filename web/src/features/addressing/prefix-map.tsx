import { can, Card, Loaded, type Named, type ObjectProps, pathOf, useData } from '@console';
import { NativeSelect } from '@mantine/core';
import { bitsOf, formatHost, formatIp, type Ip, sizeOf } from '@plinth/schema/ip';
import { type ReactNode, useState } from 'react';
import { type Cell, Cells } from './cells.tsx';
import { useClaims } from './claims.tsx';
import { childPrefixes, vrfFilter } from './children.ts';
import { inherited, useFreeSpace, usePopulatedRanges } from './space.ts';
import { hostsOf, ipOf, lengthOf, overlap, spanOf } from './spans.ts';

const OCCUPANTS = ['ipam.prefix', 'ipam.ipaddress'];
/** A map has at most 2⁸ cells. */
const BITS = 8;
const WINDOWS = 256;

function partsOf(whole: Ip, length: number): Ip[] {
  const size = sizeOf({ ...whole, length });
  return Array.from({ length: 2 ** (length - whole.length) }, (_, place) => ({
    ...whole,
    length,
    value: whole.value + BigInt(place) * size,
  }));
}

/** The octet or group in which neighbouring blocks differ. */
function shortName({ family, value, length }: Ip): string {
  const width = family === 4 ? 8 : 16;
  const shift = bitsOf(family) - Math.ceil(length / width) * width;
  return ((value >> BigInt(shift)) % (1n << BigInt(width))).toString(family === 4 ? 10 : 16);
}

function BlockMap({ length, ...props }: ObjectProps & { length: number }): ReactNode {
  const { object } = props;
  const { claim, dialog } = useClaims('ipam.prefix', inherited(object));
  const { data } = useData<{ children: Named[] }>(
    'query ($params: JSON) { children: prefix_list(params: $params, pagination: { limit: 1000 }) { id display } }',
    { params: { ...childPrefixes(object), mask_length__lte: length } },
  );
  const children = (data?.children ?? []).map((child) => ({ ...child, ...spanOf(child.display) }));
  return (
    <Loaded from={useFreeSpace(props)}>
      {(free) => {
        const cells = partsOf(ipOf(object.prefix), length).map((block): Cell => {
          const [value, text] = [formatIp(block), shortName(block)];
          const span = spanOf(value);
          const open = free.map((one) => overlap(one, span)).find(Boolean);
          if (open && lengthOf(open) === lengthOf(span)) return { value, text, state: 'free' };
          const child = open ? undefined : children.findLast((one) => overlap(one, span));
          const href = child
            ? pathOf('ipam.prefix', child.id)
            : pathOf('ipam.prefix', undefined, { within_include: value, ...vrfFilter(object) });
          return {
            value,
            text,
            href,
            state: open ? 'part' : 'used',
            note: child && `In ${child.display}`,
          };
        });
        return (
          <>
            <Cells cells={cells} claim={claim} drawnFrom={OCCUPANTS} />
            {dialog}
          </>
        );
      }}
    </Loaded>
  );
}

function AddressMap({ object, part }: ObjectProps & { part: Ip }): ReactNode {
  const { claim, dialog } = useClaims('ipam.ipaddress', inherited(object));
  const populated = usePopulatedRanges(object);
  const answer = useData<{ rows: (Named & { dns_name: string; description: string })[] }>(
    'query ($params: JSON) { rows: ip_address_list(params: $params, pagination: { limit: 2000 }) { id display dns_name description } }',
    { params: { parent: formatIp(part), ...vrfFilter(object) } },
  );
  const [hosts, { length }] = [hostsOf(object.prefix, !!object.is_pool), ipOf(object.prefix)];
  return (
    <Loaded from={answer}>
      {({ rows }) => {
        const taken = new Map(rows.map((row) => [ipOf(row.display).value, row]));
        const cells = partsOf(part, bitsOf(part.family)).map((host): Cell => {
          const [row, at] = [taken.get(host.value), { first: host.value, last: host.value }];
          const named = { value: `${formatHost(host)}/${length}`, text: shortName(host) };
          if (row)
            return {
              ...named,
              state: 'used',
              href: pathOf('ipam.ipaddress', row.id),
              note: row.dns_name || row.description || undefined,
            };
          return {
            ...named,
            state:
              overlap(at, hosts) && !populated.some((range) => overlap(at, range))
                ? 'free'
                : 'barred',
          };
        });
        return (
          <>
            <Cells cells={cells} claim={claim} drawnFrom={OCCUPANTS} />
            {dialog}
          </>
        );
      }}
    </Loaded>
  );
}

export default function PrefixMap(props: ObjectProps): ReactNode {
  const { type, object } = props;
  const whole = ipOf(object.prefix);
  const bits = bitsOf(whole.family);
  const lengths = Array.from(
    { length: Math.min(BITS, bits - whole.length) },
    (_, step) => whole.length + step + 1,
  );
  const partLength = Math.max(whole.length, bits - BITS);
  const holdsAddresses = type.key === 'ipam.prefix' && can('view', 'ipam.ipaddress');
  const parts = holdsAddresses
    ? partsOf(
        { ...whole, length: Math.max(whole.length, partLength - Math.log2(WINDOWS)) },
        partLength,
      )
    : [];
  const views = [
    ...lengths.map((length) => ({ value: String(length), label: `Blocks of /${length}` })),
    ...parts.map((part) => ({
      value: formatIp(part),
      label: parts.length > 1 ? `Addresses in ${formatIp(part)}` : 'Addresses',
    })),
  ];
  const divided =
    object.status === 'container' || Number(object.children) > 0 || parts.length === 0;
  const usual =
    lengths.find((length) => length === (whole.family === 4 ? 24 : 64)) ?? lengths.at(-1);
  const [view, setView] = useState(
    divided && usual ? String(usual) : parts[0] && formatIp(parts[0]),
  );
  if (!view) return null;
  return (
    <Card
      title="Space"
      actions={
        <NativeSelect
          size="xs"
          aria-label="What the map shows"
          data={views}
          value={view}
          onChange={(event) => setView(event.currentTarget.value)}
        />
      }
    >
      {view.includes('/') ? (
        <AddressMap key={view} {...props} part={ipOf(view)} />
      ) : (
        <BlockMap {...props} length={Number(view)} />
      )}
    </Card>
  );
}
