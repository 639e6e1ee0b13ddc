import { CloseButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { Store, useStore } from '../api/store.ts';

interface Notice {
  readonly id: number;
  readonly message: string;
  readonly action?: ReactNode;
}

const [SHOWN, SHORT_MS, LONG_MS] = [3, 4000, 12_000];
const notices = new Store<readonly Notice[]>([]);
let lastId = 0;

const dismiss = (id: number): void =>
  notices.set(notices.get().filter((notice) => notice.id !== id));

/** A passing line in the corner of the window, perhaps with a button. */
export function notify(message: string, action?: ReactNode): void {
  const id = ++lastId;
  notices.set([...notices.get(), { id, message, action }].slice(-SHOWN));
  setTimeout(() => dismiss(id), action ? LONG_MS : SHORT_MS);
}

export function Notices(): ReactNode {
  return (
    <div className="notices" role="status">
      {useStore(notices).map(({ id, message, action }) => (
        <div className="notice" key={id}>
          <span>{message}</span>
          {action && <span onClick={() => dismiss(id)}>{action}</span>}
          <CloseButton size="sm" aria-label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
