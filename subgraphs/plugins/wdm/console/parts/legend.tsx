import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { LegendEntry } from './types.ts';

const SECTIONS = ['Status', 'Structure', 'Interaction'];

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  const [open, setOpen] = useState(true);
  const sections = SECTIONS.filter(
    (title) => open && entries.some(({ section }) => section === title),
  );
  const Chevron = open ? IconChevronDown : IconChevronUp;
  return (
    <div className="wdm-legend">
      {sections.length > 0 && (
        <div className="wdm-legend-sections">
          {sections.map((title) => (
            <div key={title}>
              <strong>{title}</strong>
              {entries
                .filter(({ section }) => section === title)
                .map(({ label, tone, mark }) => (
                  <div key={label}>
                    {mark && (
                      <span
                        className="wdm-mark"
                        data-mark={mark}
                        data-tone={tone ?? 'muted'}
                        aria-hidden
                      />
                    )}
                    {label}
                  </div>
                ))}
            </div>
          ))}
        </div>
      )}
      <button
        type="button"
        aria-label="Toggle legend"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        Legend <Chevron size={12} aria-hidden />
      </button>
    </div>
  );
}
