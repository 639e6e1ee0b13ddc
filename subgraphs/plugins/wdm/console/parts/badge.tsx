import type { ReactNode } from 'react';
import type { Tone } from './types.ts';

const TONES: Readonly<Record<string, Tone>> = {
  lit: 'live',
  active: 'live',
  connected: 'live',
  planned: 'planned',
  inactive: 'planned',
  reserved: 'pending',
  incomplete: 'pending',
  protected: 'danger',
  invalid: 'danger',
};

export const toneOf = (status: string): Tone => TONES[status] ?? 'muted';

export function Badge({ status }: { status: string }): ReactNode {
  return (
    <span className="wdm-badge" data-tone={toneOf(status)}>
      {status}
    </span>
  );
}
