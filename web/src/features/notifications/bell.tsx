import { can, capitalised, findType, Link, me, pathOf, request, Time } from '@console';
import { ActionIcon, Indicator, Menu } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { IconBell } from '@tabler/icons-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';

interface Notice {
  readonly id: string;
  readonly display: string;
  readonly event_type: string;
  readonly created: string;
  readonly read: string | null;
  readonly object_type: { readonly key: string };
  readonly object_id: string;
}

const POLL_MS = 20_000;

const INBOX = `query ($params: JSON) { notices: notification_list(params: $params, pagination: { limit: 50 }) {
  id display event_type created read object_type { key } object_id } }`;

function Entry({ notice, onOpen }: { notice: Notice; onOpen: () => void }): ReactNode {
  const {
    display,
    event_type,
    created,
    read,
    object_type: { key },
    object_id,
  } = notice;
  const href = pathOf(key, event_type === 'object_deleted' ? undefined : object_id);
  return (
    <Menu.Item component={Link} href={href} onClick={onOpen}>
      {read ? display : <strong>{display}</strong>}
      <div className="muted">
        {capitalised(findType(key)?.name ?? key)} {event_type.replace(/^(object|job)_/, '')} ·{' '}
        <Time value={created} />
      </div>
    </Menu.Item>
  );
}

function Inbox(): ReactNode {
  const [notices, setNotices] = useState<Notice[]>([]);
  const load = useCallback(() => {
    request<{ notices: Notice[] }>(INBOX, { params: { user_id: me.id } }).then(
      (answer) => setNotices(answer.notices),
      () => {},
    );
  }, []);
  useEffect(load, [load]);
  useInterval(() => document.hidden || load(), POLL_MS, { autoInvoke: true });
  const unread = notices.filter(({ read }) => !read);
  const markRead = (which: Notice[]): void => {
    const input = which.map(({ id }) => ({ id, read: new Date().toISOString() }));
    const operation =
      'mutation ($input: [NotificationInput!]!) { notification_update(input: $input) { id } }';
    request(operation, { input }).then(load, load);
  };
  const clear = (): void => {
    const ids = notices.map(({ id }) => id);
    request('mutation ($ids: [ID!]!) { notification_delete(ids: $ids) }', { ids }).then(load, load);
  };
  return (
    <Menu width={340} position="bottom-end" onOpen={load}>
      <Indicator size={8} offset={6} disabled={unread.length === 0}>
        <Menu.Target>
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Notifications: ${unread.length} unread`}
          >
            <IconBell size={18} />
          </ActionIcon>
        </Menu.Target>
      </Indicator>
      <Menu.Dropdown className="options">
        {/* It stays mounted while notices arrive, since a menu without the focus ignores Escape. */}
        <Menu.Item
          onClick={() => (unread.length > 0 ? markRead(unread) : notices[0] && clear())}
          c={notices.length > 0 ? undefined : 'dimmed'}
        >
          {unread.length > 0 ? 'Mark all as read' : notices[0] ? 'Clear all' : 'No notifications'}
        </Menu.Item>
        {unread.length > 0 && <Menu.Item onClick={clear}>Clear all</Menu.Item>}
        {notices.length > 0 && <Menu.Divider />}
        {notices.map((notice) => (
          <Entry key={notice.id} notice={notice} onOpen={() => markRead([notice])} />
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export default function Bell(): ReactNode {
  return me.id && can('view', 'extras.notification') ? <Inbox /> : null;
}
