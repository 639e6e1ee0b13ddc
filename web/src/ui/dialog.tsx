import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../api/client.ts';
import type { ApiError } from '../api/session.ts';
import { Overlay } from './overlay.tsx';
import { Failure } from './states.tsx';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  /** The text of the button that submits it. It closes when `onSubmit` succeeds. */
  readonly submit?: string;
  readonly onSubmit?: () => Promise<unknown>;
  readonly disabled?: boolean;
  readonly danger?: boolean;
  readonly wide?: boolean;
  readonly children: ReactNode | ((error?: ApiError) => ReactNode);
}

/** A form over the page. It is open while it is mounted. */
export function Dialog({
  title,
  onClose,
  submit,
  onSubmit,
  disabled,
  danger,
  wide,
  children,
}: DialogProps): ReactNode {
  const { busy, error, run } = useAction();
  return (
    <Overlay onClose={onClose} title={title} size={wide ? 760 : 520} closeOnClickOutside={!submit}>
      <form
        className="stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (onSubmit && !disabled && !busy) run(() => onSubmit().then(onClose));
        }}
      >
        {typeof children === 'function' ? children(error) : children}
        <Failure error={error} />
        {submit && (
          <div className="row end">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button
              type="submit"
              color={danger ? 'red.9' : undefined}
              loading={busy}
              disabled={disabled}
            >
              {submit}
            </Button>
          </div>
        )}
      </form>
    </Overlay>
  );
}
