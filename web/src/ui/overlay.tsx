import { Modal, type ModalProps } from '@mantine/core';
import { type ReactNode, useEffect, useId, useState } from 'react';
import { Store, useStore } from '../api/store.ts';

const open = new Store<readonly string[]>([]);

/** Mantine gives the focus back when a dialog closes, but not when it unmounts, as ours do. */
export function useFocusReturn(): void {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(
    () => () => {
      if (document.activeElement !== document.body) return;
      const target = opener?.isConnected ? opener : document.getElementById('content');
      target?.focus({ preventScroll: true });
    },
    [opener],
  );
}

/** A window over the page, open while it is mounted. Escape closes only the uppermost. */
export function Overlay(props: Omit<ModalProps, 'opened'>): ReactNode {
  const id = useId();
  useFocusReturn();
  useEffect(() => {
    open.set([...open.get(), id]);
    return () => open.set(open.get().filter((other) => other !== id));
  }, [id]);
  return (
    <Modal
      opened
      returnFocus={false}
      closeOnEscape={useStore(open).at(-1) === id}
      closeButtonProps={{ 'aria-label': 'Close', tabIndex: props.closeOnClickOutside ? 0 : -1 }}
      {...props}
    />
  );
}
