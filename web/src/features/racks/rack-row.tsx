import {
  Empty,
  Loaded,
  type Named,
  ObjectLink,
  Pager,
  type Params,
  useData,
  usePaging,
  useUrlParams,
} from '@console';
import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { Elevation, type Face, type Rack } from './elevation.tsx';

const RACKS_A_PAGE = 12;
const RACKS = `query ($params: JSON, $paging: OffsetPaginationInput) {
  total: rack_count(params: $params)
  racks: rack_list(params: $params, pagination: $paging) { id display site_id location_id utilization site { id display } location { id display } } }`;

type Listed = Rack & { utilization: number; site: Named | null; location: Named | null };

/** Racks side by side, standing on one floor. Devices can be dragged between them. */
export function RackRow({ params, children }: { params: Params; children?: ReactNode }): ReactNode {
  const [{ face: asked }, change] = useUrlParams();
  const face: Face = asked === 'rear' ? 'rear' : 'front';
  const answer = useData<{ total: number; racks: Listed[] }>(RACKS, {
    params,
    paging: usePaging(RACKS_A_PAGE),
  });
  return (
    <div className="list">
      <div className="toolbar">
        {children}
        <SegmentedControl
          aria-label="Face"
          value={face}
          onChange={(next) => change({ face: next })}
          data={[
            { value: 'front', label: 'Front' },
            { value: 'rear', label: 'Rear' },
          ]}
        />
      </div>
      <Loaded from={answer}>
        {({ racks, total }) => (
          <div className="card">
            {racks.length === 0 ? (
              <Empty title="No racks here" />
            ) : (
              <div className="scroller rack-row" tabIndex={0} role="group" aria-label="Racks">
                {racks.map((rack) => (
                  <figure key={rack.id}>
                    <figcaption>
                      <strong>
                        <ObjectLink type="dcim.rack" object={rack} />
                      </strong>
                      <span className="muted">
                        {(rack.location ?? rack.site)?.display} · {Math.floor(rack.utilization)}%
                        full
                      </span>
                    </figcaption>
                    <Elevation rack={rack} face={face} />
                  </figure>
                ))}
              </div>
            )}
            <Pager total={total} size={RACKS_A_PAGE} />
          </div>
        )}
      </Loaded>
    </div>
  );
}
