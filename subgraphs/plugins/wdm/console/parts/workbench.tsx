import type { ReactNode } from 'react';
import { DetailPanel } from './detail-panel.tsx';
import { Legend } from './legend.tsx';
import './parts.css';
import { StatsBar, type StatsProps } from './stats-bar.tsx';
import { Toolbar, type ToolbarProps } from './toolbar.tsx';
import type { Details, LegendEntry } from './types.ts';

interface WorkbenchProps extends ToolbarProps, StatsProps {
  readonly legend: readonly LegendEntry[];
  readonly details?: Details;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** The frame that the planner, the editor and the traces share. */
export function Workbench({
  groups,
  search,
  legend,
  details,
  onClose,
  counts,
  message,
  children,
}: WorkbenchProps): ReactNode {
  return (
    <div className="card wdm">
      <Toolbar groups={groups} search={search} />
      <div className="wdm-body">
        <div className="wdm-canvas">
          <div className="wdm-content">{children}</div>
          <Legend entries={legend} />
        </div>
        {details && <DetailPanel details={details} onClose={onClose} />}
      </div>
      <StatsBar counts={counts} message={message} />
    </div>
  );
}
