import { IconArrowDown, IconArrowUp } from '@tabler/icons-react';
import { memo, type ReactNode, useRef } from 'react';
import { isEmpty } from '../catalog/selection.ts';
import type { Field, Row, TypeDetails } from '../catalog/types.ts';
import { Scroller } from '../ui/scroller.tsx';
import { FieldValue } from '../values/field-value.tsx';
import { ObjectLink } from '../values/links.tsx';

const INDENT = 16;

// A list renders again for its count and for each tick, and its cells are most of that work.
const Cell = memo(FieldValue);
const NameLink = memo(function NameLink({
  type,
  field,
  row,
}: {
  type: string;
  field: Field;
  row: Row;
}) {
  const text = { ...field, kind: field.kind.replace(/^(url|email)$/, 'text') };
  return (
    <ObjectLink type={type} object={row}>
      {isEmpty(field, row) ? row.display : <FieldValue field={text} row={row} brief />}
    </ObjectLink>
  );
});

export interface RowExtras {
  /** Further fields to select, for `actions` and `between`. */
  readonly select?: string;
  /** Rows of its own to put before a row, or at the end where there is none, such as free space. */
  readonly between?: (before: Row | undefined, after: Row | undefined, span: number) => ReactNode;
}

interface TableProps extends RowExtras {
  readonly type: TypeDetails;
  readonly columns: readonly Field[];
  readonly rows: readonly Row[];
  readonly ordering?: string;
  readonly onOrder?: (ordering: string) => void;
  readonly actions?: (row: Row) => ReactNode;
  /** Whether those lie over the end of the row under the pointer, and take no column. */
  readonly overlaid?: boolean;
  readonly indented?: boolean;
  readonly selected?: ReadonlySet<string>;
  readonly onSelect?: (ids: string[], on: boolean) => void;
}

function Heading({
  field: { name, label, sortable },
  className,
  ordering,
  onOrder,
}: { field: Field; className?: string } & Pick<TableProps, 'ordering' | 'onOrder'>): ReactNode {
  const direction =
    ordering === name ? 'ascending' : ordering === `-${name}` ? 'descending' : undefined;
  const next = { none: name, ascending: `-${name}`, descending: '' }[direction ?? 'none'];
  const Arrow = direction === 'ascending' ? IconArrowUp : IconArrowDown;
  return (
    <th aria-sort={direction} className={className}>
      {sortable && onOrder ? (
        <button type="button" onClick={() => onOrder(next)}>
          {label}
          {direction && <Arrow size={12} aria-hidden />}
        </button>
      ) : (
        label
      )}
    </th>
  );
}

/** A phone leaves out a vacant column: one that is empty in every row of the page. */
function classOf(field: Field, rows: readonly Row[]): string | undefined {
  if (field.role === 'tally') return 'number';
  return !field.parts && rows.every((row) => isEmpty(field, row)) ? 'vacant' : undefined;
}

export function Table(props: TableProps): ReactNode {
  const { type, columns, rows, indented, selected, onSelect, actions, between } = props;
  const lastTicked = useRef(0);
  const [first, ...others] = columns as [Field, ...Field[]];
  const span = columns.length + (selected ? 1 : 0) + (actions ? 1 : 0);
  const classes = new Map(others.map((field) => [field, classOf(field, rows)]));
  const shallowest = Math.min(...rows.map((row) => Number(row._depth ?? 0)));
  const everyOne = rows.length > 0 && rows.every(({ id }) => selected?.has(id));
  const tick = (place: number, range: boolean): void => {
    const ends = [place, range ? lastTicked.current : place];
    onSelect?.(
      rows.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ id }) => id),
      !selected!.has(rows[place]!.id),
    );
    lastTicked.current = place;
  };
  return (
    <Scroller label={`Table of ${type.plural}`}>
      <table className={props.overlaid ? 'table overlaid' : 'table'}>
        <thead>
          <tr>
            {selected && (
              <th className="tick-cell">
                <input
                  type="checkbox"
                  aria-label="Select this page"
                  checked={everyOne}
                  onChange={() =>
                    onSelect?.(
                      rows.map(({ id }) => id),
                      !everyOne,
                    )
                  }
                />
              </th>
            )}
            {columns.map((field) => (
              <Heading
                key={field.name}
                field={field}
                className={classes.get(field)}
                ordering={props.ordering}
                onOrder={props.onOrder}
              />
            ))}
            {actions && (
              <th className="row-actions">
                <span className="unseen">Actions</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.flatMap((row, place) => {
            const depth = indented ? Number(row._depth) - shallowest : 0;
            return [
              between?.(rows[place - 1], row, span),
              <tr key={row.id} data-selected={selected?.has(row.id) || undefined}>
                {selected && (
                  <td className="tick-cell">
                    <input
                      type="checkbox"
                      aria-label={`Select ${row.display}`}
                      aria-keyshortcuts="x"
                      checked={selected.has(row.id)}
                      onChange={(event) => tick(place, (event.nativeEvent as MouseEvent).shiftKey)}
                    />
                  </td>
                )}
                <td className="name-cell">
                  {depth > 0 && <span className="indent" style={{ width: depth * INDENT }} />}
                  <NameLink type={type.key} field={first} row={row} />
                </td>
                {others.map((field) => (
                  <td key={field.name} className={classes.get(field)}>
                    <Cell field={field} row={row} brief />
                  </td>
                ))}
                {actions && <td className="row-actions">{actions(row)}</td>}
              </tr>,
            ];
          })}
          {between?.(rows.at(-1), undefined, span)}
        </tbody>
      </table>
    </Scroller>
  );
}
