import { controlLabels, type ControlProps, useData } from '@console';
import { TextInput } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { coordinatesOf } from '../geometry.ts';

/** A position or size, offered only where the chosen mount's type has it. */
export default function Coordinate(props: ControlProps): ReactNode {
  const { drafts, field, value, onChange } = props;
  const { data } = useData<{ mount: { mount_type: string } | null }>(
    !!drafts.mount && 'query ($id: ID!) { mount(id: $id) { id mount_type } }',
    { id: drafts.mount },
  );
  const type = data?.mount?.mount_type;
  const applies = !!type && coordinatesOf(type).some((name) => name === field.name);
  useEffect(() => {
    if (type && !applies && value) onChange('');
  });
  if (!applies) return null;
  return (
    <TextInput
      {...controlLabels(props)}
      type="number"
      value={String(value)}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
