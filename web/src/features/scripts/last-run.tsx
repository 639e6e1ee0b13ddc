import { capitalised, ChoiceBadge, fieldOf, Link, pathOf, Time, useType } from '@console';
import type { ReactNode } from 'react';

export interface Run {
  readonly id: string;
  readonly status: string;
  readonly created: string;
}

export function LastRun({ run }: { run: Run | null }): ReactNode {
  const { data: type } = useType('core.job');
  if (!run) return <span className="muted">Never run</span>;
  const choice =
    type && fieldOf(type, 'status')?.choices?.find(({ value }) => value === run.status);
  return (
    <Link className="row" href={pathOf('core.job', run.id)}>
      <ChoiceBadge label={capitalised(run.status)} color={choice?.color ?? 'gray'} />
      <Time value={run.created} />
    </Link>
  );
}
