import { capitalised, type ControlProps, listOf, useData } from '@console';
import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';

export default function ActionsControl({
  field,
  value,
  drafts,
  error,
  onChange,
}: ControlProps): ReactNode {
  const { data } = useData<{ types: { actions: string[] }[] }>(
    'query ($keys: [String!]) { types: object_types(keys: $keys) { actions } }',
    { keys: listOf(drafts.object_types) },
  );
  const chosen = String(value).split(/,\s*/).filter(Boolean);
  const offered = new Set([
    'view',
    'add',
    'change',
    'delete',
    ...(data?.types.flatMap(({ actions }) => actions) ?? []),
    ...chosen,
  ]);
  return (
    <Checkbox.Group
      label={field.label}
      withAsterisk
      error={error}
      value={chosen}
      onChange={(actions) => onChange(actions.join(', '))}
    >
      <div className="row" style={{ gap: '8px 18px', minHeight: 36 }}>
        {[...offered].map((action) => (
          <Checkbox key={action} value={action} label={capitalised(action.replaceAll('_', ' '))} />
        ))}
      </div>
    </Checkbox.Group>
  );
}
