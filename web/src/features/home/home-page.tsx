import {
  can,
  capitalised,
  Card,
  Empty,
  Failure,
  findType,
  keyOfContentType,
  Link,
  Loaded,
  me,
  type Named,
  ObjectLink,
  Page,
  pathOf,
  UsageBar,
  useData,
} from '@console';
import type { ReactNode } from 'react';
import { RecentChanges } from '../records/recent-changes.tsx';
import './home.css';
import { Welcome } from './welcome.tsx';

const TOTALS = [
  'dcim.site',
  'dcim.rack',
  'dcim.device',
  'dcim.cable',
  'ipam.prefix',
  'ipam.ipaddress',
  'circuits.circuit',
  'virtualization.virtualmachine',
];
const [CANDIDATES, SHOWN] = [12, 6];

function Fullest({
  type,
  root,
  context,
}: {
  type: string;
  root: string;
  context: string;
}): ReactNode {
  const answer = useData<{ rows: (Named & { utilization: number; context: Named | null })[] }>(
    can('view', type) &&
      `{ rows: ${root}(limit: ${CANDIDATES}) { id display utilization context: ${context} { id display } } }`,
  );
  if (!can('view', type)) return null;
  const { plural } = findType(type)!;
  return (
    <Card flush title={`Fullest ${plural}`}>
      <Loaded from={answer}>
        {({ rows }) =>
          rows.length === 0 ? (
            <Empty title={`No ${plural} hold anything yet`} />
          ) : (
            <div className="lines">
              {rows
                .toSorted((a, b) => b.utilization - a.utilization)
                .slice(0, SHOWN)
                .map((row) => (
                  <div key={row.id}>
                    <span className="grow">
                      <ObjectLink type={type} object={row} />{' '}
                      <span className="muted">{row.context?.display}</span>
                    </span>
                    <UsageBar percent={row.utilization} />
                  </div>
                ))}
            </div>
          )
        }
      </Loaded>
    </Card>
  );
}

/** The objects that the user has marked. Without a `hint`, the card is absent while there are none. */
function Marked({ type, title, hint }: { type: string; title: string; hint?: string }): ReactNode {
  const allowed = !!me.id && can('view', type);
  const answer = useData<{ rows: { id: string; object_type: object; object_id: number }[] }>(
    allowed &&
      `query ($params: JSON) { rows: ${findType(type)!.graphql_field}_list(params: $params, pagination: { limit: 100 }) { id object_type { app_label model } object_id } }`,
    { params: { user_id: me.id } },
  );
  if (!allowed || (!hint && !answer.data?.rows.length)) return null;
  return (
    <Card flush title={title}>
      <Loaded from={answer}>
        {({ rows }) => (
          <div className="lines">
            {rows.length === 0 && <p className="muted">{hint}</p>}
            {rows.map(({ id, object_type, object_id }) => (
              <div key={id}>
                <span className="grow">
                  <ObjectLink type={keyOfContentType(object_type)} id={object_id} />
                </span>
                <span className="muted">
                  {capitalised(findType(keyOfContentType(object_type))?.name ?? '')}
                </span>
              </div>
            ))}
          </div>
        )}
      </Loaded>
    </Card>
  );
}

export default function HomePage(): ReactNode {
  const types = TOTALS.filter((key) => can('view', key)).map((key) => findType(key)!);
  const { data: totals, error } = useData<Record<string, number>>(
    types.length > 0 && `{ ${types.map((type) => `${type.graphql_field}_count`).join(' ')} }`,
  );
  const counts = types.map((type) => totals?.[`${type.graphql_field}_count`]);
  if (me.role === 'superuser' && counts.every((count) => count === 0)) return <Welcome />;
  if (!totals && error?.code === 'UNAVAILABLE')
    return (
      <Page title="Home">
        <Loaded from={{ error, loading: false }}>{() => null}</Loaded>
      </Page>
    );
  return (
    <Page title="Home">
      <div className="stack">
        <Failure error={error} />
        {types.length === 0 && (
          <Card>
            <Empty title="No sites, devices or addresses are open to you">
              An administrator can give you permissions.
            </Empty>
          </Card>
        )}
        <div className="totals" data-loading={(types.length > 0 && !totals && !error) || undefined}>
          {types.map(({ key, plural }, place) => (
            <Link key={key} href={pathOf(key)} className="card">
              {capitalised(plural)}
              <strong>{counts[place]?.toLocaleString('en') ?? '…'}</strong>
            </Link>
          ))}
        </div>
        <div className="columns">
          <div className="stack">
            <RecentChanges limit={10} all={pathOf('core.objectchange')} />
            <Marked
              type="extras.bookmark"
              title="Bookmarks"
              hint="The star on an object's page keeps it here."
            />
            <Marked type="extras.subscription" title="Subscriptions" />
          </div>
          <div className="stack">
            <Fullest type="ipam.prefix" root="fullest_prefixes" context="vrf" />
            <Fullest type="dcim.rack" root="fullest_racks" context="site" />
          </div>
        </div>
      </div>
    </Page>
  );
}
