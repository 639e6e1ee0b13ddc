import { capitalised, ChoiceBadge, findType, Link, pathOf, Scroller } from '@console';
import type { ReactNode } from 'react';
import './exchange.css';

export interface Difference {
  readonly action: 'create' | 'update' | 'delete';
  readonly object_type: string;
  readonly object_id: string;
  readonly display: string;
  readonly fields: readonly { name: string; before: unknown; after: unknown }[];
}

export const DIFFERENCE = '{ action object_type object_id display fields { name before after } }';

const ACTIONS = {
  create: { label: 'Create', color: 'green' },
  update: { label: 'Change', color: 'blue' },
  delete: { label: 'Delete', color: 'red' },
};
const LONGEST_VALUE = 300;

export function valueText(value: unknown): string {
  const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  const text = isList
    ? value.join(', ')
    : typeof value === 'string'
      ? value
      : JSON.stringify(value ?? undefined);
  return (text?.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text) || '—';
}

function Fields({ action, fields }: Difference): ReactNode {
  return (
    <div className={action === 'update' ? 'field-changes one-a-line' : 'field-changes'}>
      {fields.map(({ name, before, after }) => (
        <span key={name}>
          <span className="muted">{name}</span>{' '}
          {action === 'update' && (
            <>
              <del className="muted">{valueText(before)}</del>
              {' → '}
            </>
          )}
          {valueText(action === 'delete' ? before : after)}
        </span>
      ))}
    </div>
  );
}

/** `pending` changes have not happened, so what they create has no page and what they delete still has. */
export function Differences({
  changes,
  pending,
}: {
  changes: readonly Difference[];
  pending?: boolean;
}): ReactNode {
  return (
    <Scroller label="Differences">
      <table className="table differences">
        <thead>
          <tr>
            {['Action', 'Type', 'Object', 'Fields'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {changes.map((change) => {
            const { action, object_type: key, object_id: id, display } = change;
            const type = findType(key);
            const hasPage = type?.console_path && action !== (pending ? 'create' : 'delete');
            return (
              <tr key={`${key} ${id}`}>
                <td>
                  <ChoiceBadge {...ACTIONS[action]} />
                </td>
                <td>{capitalised(type?.name ?? key)}</td>
                <td>{hasPage ? <Link href={pathOf(key, id)}>{display}</Link> : display}</td>
                <td>
                  <Fields {...change} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
