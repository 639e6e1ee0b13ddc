import type { ReactNode } from 'react';
import { isPartlyHidden } from '../../catalog/permitted.ts';
import { isEmpty, referencesOf } from '../../catalog/selection.ts';
import type { CellProps } from '../../catalog/types.ts';
import { FieldValue } from '../../values/field-value.tsx';
import { ObjectLink } from '../../values/links.tsx';
import { PORTS } from './port-types.ts';

/** Where a port's path ends, and what it is plugged into if that is something else. */
export function ConnectionCell({ row, parts }: CellProps): ReactNode {
  const [ends, peers] = parts.filter((field) => !isEmpty(field, row));
  if (!ends && row.cable_id)
    return PORTS.some(isPartlyHidden) ? (
      <ObjectLink hidden />
    ) : (
      <span className="muted">A loose cable</span>
    );
  if (!ends) return <FieldValue field={parts[0]!} row={row} />;
  const [end, peer] = [ends, peers].map((field) => field && referencesOf(field, row)[0]);
  return (
    <>
      <FieldValue field={ends} row={row} brief />
      {peers && (end?.id !== peer?.id || end?.type !== peer?.type) && (
        <span className="muted">
          {' via '}
          <FieldValue field={peers} row={row} brief />
        </span>
      )}
    </>
  );
}
