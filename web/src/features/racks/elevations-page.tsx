import { listOf, ObjectPicker, Page, useUrlParams } from '@console';
import type { ReactNode } from 'react';
import { RackRow } from './rack-row.tsx';

export default function ElevationsPage(): ReactNode {
  const [{ face: _, page: __, ...params }, change] = useUrlParams();
  return (
    <Page title="Rack elevations">
      <RackRow params={params}>
        <div className="quick-search">
          <ObjectPicker
            type="dcim.site"
            aria-label="Site"
            placeholder="Any site"
            value={listOf(params.site_id)}
            onChange={(site_id) => change({ site_id, location_id: '' })}
          />
        </div>
        <div className="quick-search">
          <ObjectPicker
            type="dcim.location"
            aria-label="Location"
            placeholder="Any location"
            params={{ site_id: params.site_id ?? '' }}
            value={listOf(params.location_id)}
            onChange={(location_id) => change({ location_id })}
          />
        </div>
      </RackRow>
    </Page>
  );
}
