import type { ReactNode } from 'react';
import { unionSelection } from '../../catalog/selection.ts';
import type { CellProps, Named } from '../../catalog/types.ts';
import type { Column } from '../../extension/feature.ts';
import { FieldValue } from '../../values/field-value.tsx';
import { ObjectLink } from '../../values/links.tsx';

const PLACES = [
  'dcim.region',
  'dcim.sitegroup',
  'dcim.site',
  'dcim.location',
  'circuits.providernetwork',
];

function EndCell({ row, parts: [end] }: CellProps): ReactNode {
  const place = (row[end!.name] as { termination: Named | null } | null)?.termination;
  return place ? <ObjectLink object={place} /> : <FieldValue field={end!} row={row} />;
}

/** A circuit's ends show where they are, since their own names only repeat the circuit's. */
export const CIRCUIT_ENDS = ['a', 'z'].map((side): Column => ({
  on: ['circuits.circuit'],
  name: `termination_${side}`,
  label: `${side.toUpperCase()} end`,
  from: [`termination_${side}`],
  asks: () => `termination_${side} { termination { ${unionSelection(PLACES)} } }`,
  cell: EndCell,
}));
