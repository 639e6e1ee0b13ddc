import type { KeyboardEvent, ReactNode } from 'react';
import type { Pill } from './types.ts';

interface PillsProps {
  readonly label: string;
  readonly pills: readonly Pill[];
  readonly pressed: readonly string[];
  readonly onPress: (value: string) => void;
}

function moveFocus({ key, currentTarget, target }: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const buttons = [...currentTarget.querySelectorAll('button')];
  if (step)
    buttons.at((buttons.indexOf(target as HTMLButtonElement) + step) % buttons.length)?.focus();
}

export function Pills({ label, pills, pressed, onPress }: PillsProps): ReactNode {
  return (
    <div role="group" aria-label={label} className="wdm-pills" onKeyDown={moveFocus}>
      {pills.map(({ value, label: text }) => (
        <button
          key={value}
          type="button"
          aria-pressed={pressed.includes(value)}
          onClick={() => onPress(value)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
