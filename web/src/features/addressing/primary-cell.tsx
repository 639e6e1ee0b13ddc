import type { ReactNode } from 'react';
import type { CellProps } from '../../catalog/types.ts';
import { FieldValue } from '../../values/field-value.tsx';
import { ObjectLink } from '../../values/links.tsx';

/** `primary_ip` has no ID of its own by which to tell a hidden address from none. */
export function PrimaryCell({ row, parts }: CellProps): ReactNode {
  const hidden = !row.primary_ip && !!(row.primary_ip4_id ?? row.primary_ip6_id);
  return hidden ? <ObjectLink hidden /> : <FieldValue field={parts[0]!} row={row} />;
}
