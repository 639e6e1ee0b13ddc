import { me, mutate, notify, type ObjectProps, useData } from '@console';
import { ActionIcon } from '@mantine/core';
import { IconStar, IconStarFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export default function Bookmark({ type, object }: ObjectProps): ReactNode {
  const mark = { object_type: type.key, object_id: Number(object.id), user_id: me.id };
  const { data, loading } = useData<{ rows: { id: string }[] }>(
    'query ($mark: JSON) { rows: bookmark_list(params: $mark) { id } }',
    { mark },
  );
  const id = data?.rows[0]?.id;
  const toggle = (): Promise<unknown> =>
    id
      ? mutate(
          'mutation ($id: ID!) { bookmark_delete(ids: [$id]) }',
          { id },
          { type: 'extras.bookmark' },
        )
      : mutate(
          'mutation ($mark: BookmarkInput!) { bookmark_create(input: [$mark]) { id } }',
          { mark },
          { type: 'extras.bookmark' },
        );
  return (
    <ActionIcon
      aria-label="Bookmark"
      title="Bookmark"
      aria-pressed={!!id}
      onClick={() => !loading && void toggle().catch((error: Error) => notify(error.message))}
    >
      {id ? (
        <IconStarFilled size={16} color="var(--mantine-color-yellow-6)" />
      ) : (
        <IconStar size={16} />
      )}
    </ActionIcon>
  );
}
