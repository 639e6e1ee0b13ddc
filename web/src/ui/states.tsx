import { Button, Loader } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { Component, type ReactNode } from 'react';
import { type Data, refresh } from '../api/client.ts';

/** It fades in late, so that a quick answer shows no flicker. */
export function Loading(): ReactNode {
  return (
    <div className="state loading" role="status" aria-label="Loading" data-loading>
      <Loader size="sm" color="var(--muted)" />
    </div>
  );
}

/** Stands for what is loading and may turn out to be nothing. */
export function Pending(): ReactNode {
  return <span hidden data-loading />;
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="state">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Failure({
  error,
  children,
}: {
  error?: Error & { code?: string };
  children?: ReactNode;
}): ReactNode {
  if (!error) return null;
  return (
    <div className="failure" role="alert">
      <IconAlertTriangle size={16} aria-hidden />
      <span>{error.message}</span>
      {children}
    </div>
  );
}

/** The loading and error states of a query, around what its answer renders. */
export function Loaded<T>({
  from: { data, error },
  remedy,
  children,
}: {
  from: Data<T>;
  /** What to offer when the server refuses the query. */
  remedy?: ReactNode;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (data) return children(data);
  if (!error) return <Loading />;
  return (
    <Failure error={error}>
      {error.code === 'UNAVAILABLE' ? (
        <Button variant="default" onClick={refresh}>
          Try again
        </Button>
      ) : (
        remedy
      )}
    </Failure>
  );
}

/** Keeps a fault in one part of a page from blanking the rest. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error: new Error(`This part of the page failed: ${error.message}`) };
  }

  override render(): ReactNode {
    return this.state.error ? <Failure error={this.state.error} /> : this.props.children;
  }
}
