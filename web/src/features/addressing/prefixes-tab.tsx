import { ObjectList, type ObjectProps, type Row } from '@console';
import type { ReactNode } from 'react';
import { GapRow, useClaims, useGaps } from './claims.tsx';
import { childPrefixes } from './children.ts';
import { inherited, useFreeSpace } from './space.ts';
import { blocksOf, ipOf, spanOf } from './spans.ts';

const OFFERED = 6;

export default function PrefixesTab(props: ObjectProps): ReactNode {
  const { object } = props;
  const { data: free = [] } = useFreeSpace(props);
  const { claim, dialog } = useClaims('ipam.prefix', inherited(object));
  const [gaps, toggle] = useGaps();
  const { family } = ipOf(object.prefix);
  // Children in other VRFs are listed last, and have no gaps of their own.
  const own = (row?: Row): boolean => !!row && row.vrf_id === (object.vrf_id ?? null);
  const between = (before: Row | undefined, after: Row | undefined, span: number): ReactNode => {
    if (before && !own(before)) return null;
    return free
      .filter(
        ({ first }) =>
          (!before || first > spanOf(before.prefix).first) &&
          (!own(after) || first < spanOf(after!.prefix).first),
      )
      .map((gap) => (
        <GapRow
          key={`free ${gap.first}`}
          span={span}
          claim={claim}
          text="Free"
          offers={blocksOf(family, gap).slice(0, OFFERED)}
        />
      ));
  };
  const preset = { ...inherited(object), prefix: free[0] ? blocksOf(family, free[0])[0]! : '' };
  return (
    <>
      <ObjectList
        type="ipam.prefix"
        fixed={childPrefixes(object)}
        preset={preset}
        select="prefix vrf_id"
        tools={toggle}
        between={gaps ? between : undefined}
      />
      {dialog}
    </>
  );
}
