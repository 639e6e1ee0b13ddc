import { type ReactNode, useEffect, useState } from 'react';
import type { Count } from './types.ts';

const MESSAGE_MS = 5000;

export interface StatsProps {
  readonly counts: readonly Count[];
  /** Each new object is shown for a while. */
  readonly message?: { readonly text: string };
}

export function StatsBar({ counts, message }: StatsProps): ReactNode {
  const [cleared, clear] = useState<object>();
  useEffect(() => {
    const timer = setTimeout(() => clear(message), MESSAGE_MS);
    return () => clearTimeout(timer);
  }, [message]);
  return (
    <div className="wdm-stats">
      {counts.map(({ label, value, essential }) => (
        <span key={label} data-minor={!essential || undefined}>
          {label} <b>{value}</b>
        </span>
      ))}
      <span role="status">{message !== cleared && message?.text}</span>
    </div>
  );
}
