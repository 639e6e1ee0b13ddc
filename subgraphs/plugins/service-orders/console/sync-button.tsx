import { ActionButton, can, type ListProps, mutate } from '@console';
import type { ReactNode } from 'react';

const sync = (): Promise<unknown> =>
  mutate('mutation { service_order_sync }', {}, { message: 'Queued Provisioning Sync' });

export default function SyncButton({ type }: ListProps): ReactNode {
  return can('change', type.key) && <ActionButton work={sync}>Run provisioning</ActionButton>;
}
