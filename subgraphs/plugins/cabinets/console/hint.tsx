import { Card, here, Link, type ObjectProps, pathOf, useData, usePreference } from '@console';
import { CloseButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { DEVICE_PROFILE } from './keys.ts';

interface Type {
  readonly id: string;
  readonly u_height: number | string;
  readonly mount_profile: object | null;
}

export default function Hint({ object }: ObjectProps): ReactNode {
  const { data } = useData<{ device: { device_type: Type | null } }>(
    'query ($id: ID!) { device(id: $id) { id device_type { id u_height mount_profile { id } } } }',
    { id: object.id },
  );
  const type = data?.device.device_type;
  const [dismissed, dismiss] = usePreference<boolean>(`cabinets.dismissed_hints.${type?.id}`);
  if (!type || dismissed || type.mount_profile || Number(type.u_height) !== 0) return null;
  const preset = { device_type: type.id, hosts_mounts: 'true', return_url: here() };
  return (
    <Card
      title="Is this a cabinet?"
      actions={<CloseButton aria-label="Dismiss the hint" onClick={() => dismiss(true)} />}
    >
      <p className="prose">
        <Link href={pathOf(DEVICE_PROFILE, 'add', preset)}>Give its type a mount profile</Link> to
        draw the rails and plates inside it.
      </p>
    </Card>
  );
}
