import { can, Card, findType, Link, Loaded, pathOf, Time, useData } from '@console';
import type { ReactNode } from 'react';
import { ActionBadge, CHANGE, type Change, typeOfChange } from './changes.tsx';

interface RecentChangesProps {
  readonly limit: number;
  readonly params?: object;
  /** Where the rest are. */
  readonly all: string;
}

export function RecentChanges({ limit, params, all }: RecentChangesProps): ReactNode {
  const allowed = can('view', 'core.objectchange');
  const answer = useData<{ rows: Change[] }>(
    allowed &&
      `query ($params: JSON) { rows: object_change_list(params: $params, pagination: { limit: ${limit} }) { ${CHANGE} } }`,
    { params },
  );
  if (!allowed) return null;
  return (
    <Card
      flush
      title="Recent changes"
      actions={
        <Link href={all} className="quiet">
          See all
        </Link>
      }
    >
      <Loaded from={answer}>
        {({ rows }) => (
          <div className="lines">
            {rows.length === 0 && <p className="muted">No changes are recorded.</p>}
            {rows.map((change) => (
              <div key={change.id}>
                <ActionBadge {...change} />
                <span className="grow prose">
                  <Link href={pathOf('core.objectchange', change.id)}>
                    {change.object_repr || `#${change.changed_object_id}`}
                  </Link>{' '}
                  <span className="muted">{findType(typeOfChange(change))?.name}</span>
                </span>
                <span className="muted author">{change.user_name}</span>
                <span className="muted">
                  <Time value={change.time} />
                </span>
              </div>
            ))}
          </div>
        )}
      </Loaded>
    </Card>
  );
}
