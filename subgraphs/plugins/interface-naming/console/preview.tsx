import { can, Dialog, Loaded, mutate, useData } from '@console';
import { Checkbox } from '@mantine/core';
import { type ReactNode, useState } from 'react';

export interface ListedRule {
  readonly id: string;
  readonly display: string;
  readonly description: string;
  readonly applicable: boolean;
  readonly channel_count: number;
}

interface Pending {
  readonly interface_id: number;
  readonly device: string | null;
  readonly module: string | null;
  readonly current_name: string;
  readonly new_names: readonly string[];
}

const APPLY =
  'mutation ($id: ID!, $chosen: [ID!]) { interface_name_rule_apply(id: $id, interface_ids: $chosen) }';

export function Preview({
  rule: { id, display, channel_count },
  onClose,
}: {
  rule: ListedRule;
  onClose: () => void;
}): ReactNode {
  const answer = useData<{ rows: Pending[] }>(
    'query ($id: ID!) { rows: interface_name_rule_preview(id: $id) }',
    { id },
  );
  const [selection, select] = useState<readonly number[]>();
  const all = answer.data?.rows.map((row) => row.interface_id) ?? [];
  const chosen = selection ?? all;
  const allowed =
    can('change', 'dcim.interface') && (channel_count < 2 || can('add', 'dcim.interface'));
  const toggle = (one: number): void =>
    select(chosen.includes(one) ? chosen.filter((other) => other !== one) : [...chosen, one]);
  return (
    <Dialog
      wide
      title={display}
      onClose={onClose}
      submit={allowed ? `Apply to ${chosen.length} of ${all.length}` : undefined}
      disabled={chosen.length === 0}
      onSubmit={() => mutate(APPLY, { id, chosen }, { message: 'Renamed the interfaces' })}
    >
      <Loaded from={answer}>
        {({ rows }) => (
          <table className="table">
            <thead>
              <tr>
                <th>
                  <Checkbox
                    aria-label="All"
                    checked={chosen.length === all.length}
                    onChange={({ target }) => select(target.checked ? all : [])}
                  />
                </th>
                <th>Device</th>
                <th>Module</th>
                <th>Current name</th>
                <th>New names</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.interface_id}>
                  <td>
                    <Checkbox
                      aria-label={`Rename ${row.current_name}`}
                      checked={chosen.includes(row.interface_id)}
                      onChange={() => toggle(row.interface_id)}
                    />
                  </td>
                  <td>{row.device ?? 'Restricted'}</td>
                  <td>{row.module ?? 'Restricted'}</td>
                  <td>{row.current_name}</td>
                  <td>
                    {row.new_names.map((name) => (
                      <div key={name}>{name}</div>
                    ))}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Loaded>
    </Dialog>
  );
}
