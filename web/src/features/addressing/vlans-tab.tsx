import { ObjectList, type ObjectProps, type Row } from '@console';
import type { ReactNode } from 'react';
import { GapRow, useClaims, useGaps } from './claims.tsx';
import { vidSpans } from './space.ts';
import { amountOf, overlap } from './spans.ts';

export default function VlansTab({ object }: ObjectProps): ReactNode {
  const { claim, dialog } = useClaims('ipam.vlan', { group: object.id });
  const [gaps, toggle] = useGaps();
  const between = (before: Row | undefined, after: Row | undefined, span: number): ReactNode => {
    const gap = {
      first: BigInt(Number(before?.vid ?? 0) + 1),
      last: BigInt(Number(after?.vid ?? 4095) - 1),
    };
    return vidSpans(object)
      .flatMap((range) => overlap(range, gap) ?? [])
      .map((free) => (
        <GapRow
          key={`free ${free.first}`}
          span={span}
          claim={claim}
          text={`${amountOf(free)} free`}
          offers={[String(free.first)]}
        />
      ));
  };
  return (
    <>
      <ObjectList
        type="ipam.vlan"
        fixed={{ group_id: object.id }}
        preset={{ group: object.id }}
        implied={['group']}
        order="vid"
        select="vid"
        tools={toggle}
        between={gaps ? between : undefined}
      />
      {dialog}
    </>
  );
}
