import { Empty, Loaded, type ObjectProps } from '@console';
import { type ReactNode, useState } from 'react';
import { nanometres, useChannels, useNode } from './channels.tsx';
import { Badge, toneOf } from './parts/badge.tsx';
import { Pills } from './parts/pills.tsx';
import { Workbench } from './parts/workbench.tsx';
import { Spectrum } from './spectrum.tsx';
import type { NodeData } from './types.ts';

const MODES = [
  { value: 'grid', label: 'Grid' },
  { value: 'spectrum', label: 'Spectrum' },
];

function Channels({ node }: { node: NodeData }): ReactNode {
  const [mode, setMode] = useState('grid');
  const { shown, chosen, choose, filters, legend, frame } = useChannels(node);
  const modes = <Pills label="Mode" pills={MODES} pressed={[mode]} onPress={setMode} />;
  if (shown.length > 0)
    legend.push({ section: 'Interaction', label: 'Click a channel for details' });
  return (
    <Workbench {...frame} groups={[modes, filters]} legend={legend}>
      {shown.length === 0 && <Empty title="No channel to show" />}
      {shown.length > 0 && mode === 'spectrum' && (
        <Spectrum
          grid={node.grid}
          all={node.channels}
          shown={shown}
          chosen={chosen}
          choose={choose}
        />
      )}
      {mode === 'grid' && (
        <div className="wdm-grid">
          {shown.map(({ id, label, wavelength_nm, status }) => (
            <button
              key={id}
              type="button"
              data-tone={toneOf(status)}
              aria-current={id === chosen || undefined}
              onClick={() => choose(id)}
            >
              <strong>{label}</strong>
              <span className="muted">{nanometres(wavelength_nm)}</span>
              <Badge status={status} />
            </button>
          ))}
        </div>
      )}
    </Workbench>
  );
}

export default function Planner({ object }: ObjectProps): ReactNode {
  return <Loaded from={useNode(object.id)}>{({ node }) => <Channels node={node} />}</Loaded>;
}
