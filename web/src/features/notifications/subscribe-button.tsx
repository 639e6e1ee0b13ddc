import { me, mutate, notify, type ObjectProps, useData } from '@console';
import { ActionIcon } from '@mantine/core';
import { IconBellPlus, IconBellRingingFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export default function SubscribeButton({ type, object }: ObjectProps): ReactNode {
  const wish = { object_type: type.key, object_id: object.id };
  const { data } = useData<{ own: { id: string }[] }>(
    'query ($params: JSON) { own: subscription_list(params: $params) { id } }',
    { params: { ...wish, user_id: me.id } },
  );
  const ids = data?.own.map(({ id }) => id) ?? [];
  const label = ids.length > 0 ? 'Unsubscribe' : 'Subscribe to changes';
  const toggle = (): Promise<unknown> =>
    ids.length > 0
      ? mutate('mutation ($ids: [ID!]!) { subscription_delete(ids: $ids) }', { ids })
      : mutate(
          'mutation ($wish: SubscriptionInput!) { subscription_create(input: [$wish]) { id } }',
          {
            wish: { ...wish, user: me.id },
          },
        );
  return (
    <ActionIcon
      aria-label={label}
      title={label}
      onClick={() => void toggle().catch((error: Error) => notify(error.message))}
    >
      {ids.length > 0 ? <IconBellRingingFilled size={16} /> : <IconBellPlus size={16} />}
    </ActionIcon>
  );
}
