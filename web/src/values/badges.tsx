import type { CSSProperties, ReactNode } from 'react';
import { usePreference } from '../catalog/catalog.ts';
import type { Choice } from '../catalog/types.ts';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;
const RECENT_SECONDS = 14 * 86_400;
const relative = new Intl.RelativeTimeFormat('en', { numeric: 'always' });

/** A colour's name, or six hex digits, as CSS. Anything else is grey. */
export function cssColor(color: string | null | undefined): string {
  if (/^[0-9a-f]{6}$/i.test(color ?? '')) return `#${color}`;
  const name = color === 'purple' ? 'violet' : /^[a-z]+$/.test(color ?? '') ? color : 'gray';
  return `var(--mantine-color-${name}-6, var(--mantine-color-gray-6))`;
}

export const tinted = (color: string | null | undefined): CSSProperties =>
  ({ '--tint': cssColor(color) }) as CSSProperties;

/** Black or white, whichever reads better on a colour of six hex digits. */
export function inkOn(color: string): string {
  const light = [0.2126, 0.7152, 0.0722].reduce(
    (sum, share, place) =>
      sum + share * (parseInt(color.slice(place * 2, place * 2 + 2), 16) / 255) ** 2.2,
    0,
  );
  return light > 0.18 ? '#000' : '#fff';
}

export function ChoiceBadge({ label, color }: Pick<Choice, 'label' | 'color'>): ReactNode {
  return color ? (
    <span className="badge" style={tinted(color)}>
      {label}
    </span>
  ) : (
    label
  );
}

export function UsageBar({ percent }: { percent: number }): ReactNode {
  const color = percent >= 90 ? 'red' : percent >= 75 ? 'yellow' : 'teal';
  return (
    <span className="usage" style={tinted(color)}>
      <span className="usage-track">
        <span style={{ width: `${Math.min(percent, 100)}%` }} />
      </span>
      {percent > 0 && percent < 1 ? '<1' : Math.floor(percent)}%
    </span>
  );
}

/** In the reader's time zone, as `2026-03-01 14:05`. */
export function localTime(value: string): string {
  const moment = new Date(value);
  if (Number.isNaN(moment.getTime())) return value;
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000)
    .toISOString()
    .slice(0, 16)
    .replace('T', ' ');
}

export function None(): ReactNode {
  return (
    <span className="none" aria-hidden>
      —
    </span>
  );
}

export function Time({ value }: { value: string }): ReactNode {
  const [exact] = usePreference<boolean>('ui.exact_times');
  const seconds = (Date.parse(value) - Date.now()) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? [];
  const near = unit ? relative.format(Math.trunc(seconds / size!), unit) : 'just now';
  return (
    <time dateTime={value} title={localTime(value)}>
      {!exact && Math.abs(seconds) < RECENT_SECONDS ? near : localTime(value)}
    </time>
  );
}
