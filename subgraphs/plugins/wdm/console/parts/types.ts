export type Tone = 'live' | 'planned' | 'pending' | 'danger' | 'muted';

export interface Pill {
  readonly value: string;
  readonly label: string;
}

export interface LegendEntry {
  readonly section: 'Status' | 'Structure' | 'Interaction';
  readonly label: string;
  readonly tone?: Tone;
  readonly mark?: 'dot' | 'line' | 'dashes' | 'box';
}

export interface DetailRow {
  readonly label: string;
  readonly text?: string;
  readonly href?: string;
  readonly status?: string;
}

export interface Details {
  readonly title: string;
  readonly cards: readonly { readonly title: string; readonly rows: readonly DetailRow[] }[];
}

export interface Count {
  readonly label: string;
  readonly value: number;
  /** Shown on a phone too. */
  readonly essential?: boolean;
}
