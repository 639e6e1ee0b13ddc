import type { Cell, Face, Grid } from './layout/grid.ts';

export type PortState = 'disabled' | 'connected' | 'partial' | 'free';

export interface Port {
  readonly name: string;
  readonly href: string;
  readonly state: PortState;
  readonly peers: readonly string[];
  /** Empty for a cable without a colour; unset without a cable. */
  readonly cableColor?: string;
}

export interface DrawnCell extends Cell {
  readonly port?: Port;
}

/** One face of one device. */
export interface Faceplate extends Grid<DrawnCell> {
  readonly device: string;
  readonly face: Face;
  readonly mode: 'css' | 'svg';
}

export interface Drawing {
  /** Where the device's main tab shows it too. */
  readonly position?: 'top' | 'bottom';
  readonly faceplates: readonly Faceplate[];
}
