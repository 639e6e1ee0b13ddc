import type { ReactNode } from 'react';
import { wavelengthsOf } from '../grids.ts';
import { toneOf } from './parts/badge.tsx';
import { Hotspot } from './parts/hotspot.tsx';
import type { Channel } from './types.ts';

const [SLOT, BASE, MARGIN] = [44, 170, 2];
const PEAKS: Readonly<Record<string, number>> = { active: 130, reserved: 85, available: 40 };

interface SpectrumProps {
  readonly grid: string;
  readonly all: readonly Channel[];
  readonly shown: readonly Channel[];
  readonly chosen?: string;
  readonly choose: (id: string) => void;
}

/** The part of the grid that the node uses, with a peak for each channel. */
export function Spectrum({ grid, all, shown, chosen, choose }: SpectrumProps): ReactNode {
  const positions = all.map((one) => one.grid_position);
  const first = Math.max(1, Math.min(...positions) - MARGIN);
  const slots = wavelengthsOf(grid).slice(first - 1, Math.max(...positions) + MARGIN);
  const middle = (position: number): number => (position - first + 0.5) * SLOT;
  return (
    <svg
      className="wdm-drawing"
      width={slots.length * SLOT + 26}
      height={BASE + 30}
      role="group"
      aria-label="Spectrum"
    >
      {shown.map(({ id, label, status, grid_position }) => {
        const peak = PEAKS[status]!;
        return (
          <Hotspot
            key={id}
            transform={`translate(${middle(grid_position)} ${BASE})`}
            data-tone={toneOf(status)}
            aria-label={`${label}, ${status}`}
            aria-current={id === chosen || undefined}
            onPress={() => choose(id)}
          >
            <rect className="target" x={-SLOT / 2} y={-BASE} width={SLOT} height={BASE} />
            <path className="peak" d={`M-20 0C-9 0 -14 ${-peak} 0 ${-peak}S9 0 20 0`} />
            <text y={-peak - 11}>{label.replace('CWDM-', '')}</text>
          </Hotspot>
        );
      })}
      <path
        className="axis"
        d={`M0 ${BASE}H${slots.length * SLOT}${slots.map((_, at) => `M${middle(first + at)} ${BASE}v5`).join('')}`}
      />
      {slots.map(({ wavelength_nm }, at) => (
        <text key={at} className="faint" x={middle(first + at)} y={BASE + 15}>
          {grid === 'cwdm' ? wavelength_nm : wavelength_nm.toFixed(1)}
        </text>
      ))}
      <text className="faint start" x={slots.length * SLOT + 5} y={BASE}>
        nm
      </text>
    </svg>
  );
}
