import { Card, Loaded, type Named, type ObjectProps, pathOf, useData } from '@console';
import { NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type Cell, Cells } from './cells.tsx';
import { useClaims } from './claims.tsx';
import { vidSpans } from './space.ts';
import { lengthOf } from './spans.ts';

const CELLS = 256;

export default function VlanMap({ object }: ObjectProps): ReactNode {
  const [start, setStart] = useState(0);
  const { claim, dialog } = useClaims('ipam.vlan', { group: object.id });
  const all = vidSpans(object).flatMap((span) =>
    Array.from({ length: Number(lengthOf(span)) }, (_, step) => Number(span.first) + step),
  );
  const vids = all.slice(start, start + CELLS);
  const answer = useData<{ vlans: (Named & { vid: number })[] }>(
    'query ($params: JSON) { vlans: vlan_list(params: $params) { id display vid } }',
    { params: { group_id: object.id, vid__gte: vids[0] ?? 0, vid__lte: vids.at(-1) ?? 0 } },
  );
  const windows = all.flatMap((vid, place) =>
    place % CELLS === 0
      ? { value: String(place), label: `${vid}–${all[place + CELLS - 1] ?? all.at(-1)}` }
      : [],
  );
  const cellOf = (vid: number, vlan?: Named): Cell => ({
    value: String(vid),
    text: String(vid),
    state: vlan ? 'used' : 'free',
    note: vlan?.display,
    href: vlan && pathOf('ipam.vlan', vlan.id),
  });
  return (
    <Card
      title="VLAN IDs"
      actions={
        windows.length > 1 && (
          <NativeSelect
            size="xs"
            aria-label="IDs shown"
            data={windows}
            value={start}
            onChange={(event) => setStart(Number(event.currentTarget.value))}
          />
        )
      }
    >
      <Loaded from={answer}>
        {({ vlans }) => (
          <Cells
            drawnFrom={['ipam.vlan']}
            claim={claim}
            cells={vids.map((vid) =>
              cellOf(
                vid,
                vlans.find((vlan) => vlan.vid === vid),
              ),
            )}
          />
        )}
      </Loaded>
      {dialog}
    </Card>
  );
}
