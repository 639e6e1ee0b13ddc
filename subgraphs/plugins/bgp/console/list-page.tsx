import { can, Empty, ObjectList, Page, queryString, useUrlParams } from '@console';
import type { ReactNode } from 'react';
import './peerings.css';
import { filtersIn, SearchPanel } from './search-panel.tsx';

const PEERING = 'bgp_peering.bgppeering';

export default function ListPage(): ReactNode {
  const [params] = useUrlParams();
  return (
    <Page title="BGP peerings">
      {can('view', PEERING) ? (
        <div className="peerings">
          <ObjectList type={PEERING} pageSize={25} />
          <SearchPanel key={queryString(filtersIn(params))} />
        </div>
      ) : (
        <Empty title="You may not view BGP peerings" />
      )}
    </Page>
  );
}
