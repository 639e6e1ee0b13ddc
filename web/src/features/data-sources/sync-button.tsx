import { ActionButton, mutate, type ObjectProps } from '@console';
import { IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export default function SyncButton({ type, object, may }: ObjectProps): ReactNode {
  const follows = type.features.includes('synced_data');
  if (!may('sync') || !(follows ? object.data_path : object.enabled)) return null;
  const field = follows ? `object_sync(type: "${type.key}", id: $id)` : 'data_source_sync(id: $id)';
  const sync = (): Promise<unknown> =>
    mutate(`mutation ($id: ID!) { ${field} { __typename } }`, { id: object.id });
  return (
    <ActionButton work={sync} leftSection={<IconRefresh size={15} />}>
      Sync
    </ActionButton>
  );
}
