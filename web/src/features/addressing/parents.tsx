import { Card, type Named, ObjectLink, type ObjectProps, UsageBar, useData } from '@console';
import type { ReactNode } from 'react';

const PARENTS =
  'query ($params: JSON) { rows: prefix_list(params: $params, ordering: ["prefix"], pagination: { limit: 50 }) { id display description utilization } }';

export default function Parents({ object }: ObjectProps): ReactNode {
  const contains = object.prefix ?? String(object.address ?? object.start_address).split('/')[0];
  const { data } = useData<{ rows: (Named & { description: string; utilization: number })[] }>(
    PARENTS,
    { params: { contains, vrf_id: object.vrf_id ?? 'null' } },
  );
  const parents = data?.rows.filter(({ display }) => display !== object.prefix) ?? [];
  if (parents.length === 0) return null;
  return (
    <Card flush title="Parent prefixes">
      <div className="lines">
        {parents.map((parent, depth) => (
          <div key={parent.id}>
            <span className="grow" style={{ paddingLeft: depth * 14 }}>
              <span className="mono">
                <ObjectLink type="ipam.prefix" object={parent} />
              </span>{' '}
              <span className="muted">{parent.description}</span>
            </span>
            <UsageBar percent={parent.utilization} />
          </div>
        ))}
      </div>
    </Card>
  );
}
