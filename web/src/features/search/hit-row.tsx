import { capitalised, findType, Link, pathOf } from '@console';
import type { ReactNode } from 'react';
import { FieldLabel } from '../../values/field-label.tsx';

export interface Hit {
  readonly object_type: string;
  readonly object_id: string;
  readonly display: string;
  readonly field: string;
  readonly value: string;
  readonly highlights: readonly { start: number; end: number }[];
  readonly context: readonly { field: string; label: string; value: string }[];
}

/** How much of a long value is shown before its first match, and in all. */
const [LEAD, SHOWN] = [40, 200];

function Marked({ value, highlights }: Hit): ReactNode {
  const from = value.length > SHOWN ? Math.max(0, (highlights[0]?.start ?? 0) - LEAD) : 0;
  const marks = highlights.filter(({ end }) => end <= from + SHOWN);
  return (
    <>
      {from > 0 && '…'}
      {marks.flatMap(({ start, end }, place) => [
        value.slice(marks[place - 1]?.end ?? from, start),
        <mark key={start}>{value.slice(start, end)}</mark>,
      ])}
      {value.slice(marks.at(-1)?.end ?? from, from + SHOWN)}
      {value.length > from + SHOWN && '…'}
    </>
  );
}

export function HitRow({ hit }: { hit: Hit }): ReactNode {
  const type = findType(hit.object_type);
  const isName = hit.display === hit.value;
  const name = isName ? <Marked {...hit} /> : hit.display;
  return (
    <li>
      <div className="row">
        <strong className="grow">
          {type?.console_path ? (
            <Link href={pathOf(hit.object_type, hit.object_id)}>{name}</Link>
          ) : (
            name
          )}
        </strong>
        <span className="muted">{capitalised(type?.name ?? hit.object_type)}</span>
      </div>
      <div className="hit-context">
        {!isName && (
          <span>
            <span className="muted">
              <FieldLabel type={hit.object_type} name={hit.field} />
            </span>{' '}
            <Marked {...hit} />
          </span>
        )}
        {hit.context
          .filter(({ field }) => field !== hit.field)
          .map(({ field, label, value }) => (
            <span key={field}>
              <span className="muted">{label}</span> {value}
            </span>
          ))}
      </div>
    </li>
  );
}
