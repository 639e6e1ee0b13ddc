import { isPartlyHidden, Link } from '@console';
import type { CSSProperties, KeyboardEvent, ReactNode } from 'react';
import './addressing.css';
import type { Claims } from './claims.tsx';

const STATES = { used: 'Used', part: 'Partly used', free: 'Free', barred: 'Not available' };

export interface Cell {
  /** The block, address or ID that it stands for. */
  readonly value: string;
  readonly text: string;
  readonly state: keyof typeof STATES;
  readonly href?: string;
  readonly note?: string;
}

/** A grid of used and free space. It is one stop for the Tab key, and the arrow keys move in it. */
export function Cells({
  cells,
  claim,
  drawnFrom,
}: { cells: readonly Cell[]; drawnFrom: readonly string[] } & Pick<Claims, 'claim'>): ReactNode {
  const across = cells.length > 64 ? 16 : cells.length > 16 ? 8 : Math.min(cells.length, 4);
  const active = cells.find(({ href, state }) => href ?? (state === 'free' && claim));
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
    if (!step) return;
    event.preventDefault();
    const all = [...event.currentTarget.children] as HTMLElement[];
    let place = all.indexOf(event.target as HTMLElement) + step;
    while (all[place]?.tagName === 'SPAN') place += step;
    all[place]?.focus();
  };
  return (
    <>
      <div
        className="space-map"
        style={{ '--across': across, '--cell': across > 8 ? '22px' : '32px' } as CSSProperties}
        onKeyDown={move}
      >
        {cells.map((cell) => {
          const { value, text, state, href, note = STATES[state] } = cell;
          const [title, tabIndex] = [`${value} · ${note}`, cell === active ? 0 : -1];
          const shared = { 'data-space': state, title, children: text };
          if (href)
            return (
              <Link key={value} {...shared} href={href} tabIndex={tabIndex} aria-label={title} />
            );
          if (state !== 'free' || !claim) return <span key={value} {...shared} />;
          return (
            <button
              key={value}
              {...shared}
              type="button"
              tabIndex={tabIndex}
              aria-label={`Claim ${value}`}
              onClick={() => claim(value)}
            />
          );
        })}
      </div>
      <div className="row muted space-legend">
        {Object.entries(STATES).map(
          ([state, label]) =>
            cells.some((cell) => cell.state === state) && (
              <span key={state}>
                <i data-space={state} />
                {label}
              </span>
            ),
        )}
        {claim && cells.some(({ state }) => state === 'free') && (
          <span className="grow" style={{ textAlign: 'right' }}>
            Click a free one to claim it
          </span>
        )}
      </div>
      {drawnFrom.some(isPartlyHidden) && <p className="muted">What you may not view looks free.</p>}
    </>
  );
}
