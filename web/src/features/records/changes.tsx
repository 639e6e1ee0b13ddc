import {
  ChoiceBadge,
  findType,
  keyOfContentType,
  ObjectLink,
  type TypeDetails,
  useType,
} from '@console';
import type { ReactNode } from 'react';
import './records.css';

type State = Record<string, unknown>;

export interface Change {
  readonly id: string;
  readonly time: string;
  readonly user_name: string;
  readonly action: string;
  readonly message: string;
  readonly object_repr: string;
  readonly changed_object_id: number;
  readonly changed_object_type: object | null;
  readonly prechange_data_clean: State;
  readonly postchange_data_clean: State;
}

export const CHANGE =
  'id time user_name action message object_repr changed_object_id changed_object_type { app_label model }';

const ACTIONS: Readonly<Record<string, { label: string; color: string }>> = {
  create: { label: 'Created', color: 'green' },
  update: { label: 'Updated', color: 'blue' },
  delete: { label: 'Deleted', color: 'red' },
};

export const typeOfChange = ({ changed_object_type }: Change): string =>
  changed_object_type ? keyOfContentType(changed_object_type) : '';

export function ActionBadge({ action }: Change): ReactNode {
  return (
    <span className="action-badge">
      <ChoiceBadge {...(ACTIONS[action] ?? { label: action })} />
    </span>
  );
}

function flattened({ custom_fields, custom_field_data, ...own }: State): State {
  const custom = Object.entries((custom_fields ?? custom_field_data ?? {}) as State);
  return { ...own, ...Object.fromEntries(custom.map(([name, value]) => [`cf_${name}`, value])) };
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object'))
    return value.join(', ');
  return Object.keys(value).length > 0 ? JSON.stringify(value, null, 2) : '';
}

function Rows({ change, type }: { change: Change; type?: TypeDetails }): ReactNode {
  const [before, after] = [change.prechange_data_clean, change.postchange_data_clean].map(
    flattened,
  ) as [State, State];
  const names = Object.keys({ ...before, ...after }).filter(
    (name) => textOf(before[name]) !== textOf(after[name]),
  );
  if (names.length === 0) return <p className="muted card-body">No field differs.</p>;
  return (
    <table className="table difference">
      <thead>
        <tr>
          <th>Field</th>
          <th>Before</th>
          <th>After</th>
        </tr>
      </thead>
      <tbody>
        {names.map((name) => {
          const field = type?.fields.find((one) => one.name === name);
          const shown = (value: unknown): ReactNode =>
            field?.role === 'link' ? (
              <ObjectLink
                type={field.targets?.[0]}
                id={String(value)}
                unknown={`#${String(value)}`}
              />
            ) : (
              (field?.choices?.find((choice) => choice.value === value)?.label ?? textOf(value))
            );
          return (
            <tr key={name}>
              <td className="muted">{field?.label ?? name}</td>
              <td>{textOf(before[name]) && <del>{shown(before[name])}</del>}</td>
              <td>{textOf(after[name]) && <ins>{shown(after[name])}</ins>}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function LabelledRows({ change }: { change: Change }): ReactNode {
  return <Rows change={change} type={useType(typeOfChange(change)).data} />;
}

/** The fields that a change touched, before and after. */
export function Difference({ change }: { change: Change }): ReactNode {
  return findType(typeOfChange(change)) ? (
    <LabelledRows change={change} />
  ) : (
    <Rows change={change} />
  );
}

/** The filter for the changes of an object, and those of its parts. */
export const changesOf = (key: string, id: string): object => ({ concerning: `${key}:${id}` });
