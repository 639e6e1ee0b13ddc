import { Card, Facts, type FormProps, useData } from '@console';
import type { ReactNode } from 'react';

export default function PortKeys({ drafts }: FormProps): ReactNode {
  const { data } = useData<{ ports: { name: string; key: string }[] }>(
    !!drafts.device_type && 'query ($id: ID!) { ports: device_view_port_keys(id: $id) }',
    { id: drafts.device_type },
  );
  if (!data?.ports.length) return null;
  return (
    <Card title="Port keys of this type" flush>
      <div style={{ maxHeight: 280, overflow: 'auto' }} tabIndex={0}>
        <Facts facts={data.ports.map(({ name, key }) => [name, <code>{key}</code>])} />
      </div>
    </Card>
  );
}
