import { can, Card, type Named, type ObjectProps, Pending, useData } from '@console';
import type { ReactNode } from 'react';
import { Elevation, type Rack } from './elevation.tsx';

/** A device's page shows the units around it, and scrolls to the rest. */
const WINDOW = { 'data-window': true, tabIndex: 0, role: 'group', 'aria-label': 'Rack' };

/** A rack's two faces, on its own page and on those of what it holds. */
export default function RackPanel({ type, object }: ObjectProps): ReactNode {
  const itself = type.key === 'dcim.rack';
  const id = itself ? undefined : (object.rack as Named | null)?.id;
  const { data, loading } = useData<{ rack: Rack }>(
    id && 'query ($id: ID!) { rack(id: $id) { id display site_id location_id } }',
    { id },
  );
  const rack = itself ? (object as unknown as Rack) : data?.rack;
  if (!rack) return loading && <Pending />;
  const hint = can('change', 'dcim.device') && (
    <span className="muted drag-hint">Drag a device to move it, or press Alt ↑ ↓</span>
  );
  return (
    <Card title={itself ? 'Elevation' : `In ${rack.display}`} actions={itself && hint}>
      <div className="faces" {...(type.key === 'dcim.device' && WINDOW)}>
        {(['front', 'rear'] as const).map((face) => (
          <figure key={face}>
            <figcaption className="muted">{face === 'front' ? 'Front' : 'Rear'}</figcaption>
            <Elevation
              rack={rack}
              face={face}
              current={type.key === 'dcim.device' ? object.id : undefined}
            />
          </figure>
        ))}
      </div>
    </Card>
  );
}
