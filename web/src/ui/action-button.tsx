import { Button, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '../api/client.ts';
import { notify } from './notices.tsx';

/** A button that is busy while its work runs, and tells of a refusal in a notice. */
export function ActionButton({
  work,
  ...props
}: ButtonProps & { work: () => Promise<unknown> }): ReactNode {
  const { busy, run } = useAction();
  const start = (): void => run(() => work().catch((error: Error) => notify(error.message)));
  return <Button variant="default" loading={busy} onClick={start} {...props} />;
}
