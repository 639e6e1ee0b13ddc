import {
  Empty,
  findType,
  Link,
  Loaded,
  type ObjectProps,
  Pager,
  pathOf,
  Time,
  useData,
  usePaging,
} from '@console';
import { type ReactNode, useState } from 'react';
import {
  ActionBadge,
  CHANGE,
  type Change,
  changesOf,
  Difference,
  typeOfChange,
} from './changes.tsx';

const CHANGES = `query ($params: JSON, $paging: OffsetPaginationInput) {
  total: object_change_count(params: $params)
  rows: object_change_list(params: $params, pagination: $paging) { ${CHANGE} prechange_data_clean postchange_data_clean } }`;

function Entry({ change }: { change: Change }): ReactNode {
  const [open, setOpen] = useState(change.action === 'update');
  return (
    <section>
      <div className="card-head entry-head">
        <ActionBadge {...change} />
        <Link href={pathOf('core.objectchange', change.id)}>
          {change.object_repr || `#${change.changed_object_id}`}
        </Link>
        <span className="muted grow">
          {findType(typeOfChange(change))?.name}
          {change.message && ` · “${change.message}”`}
        </span>
        <button type="button" className="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? 'Hide' : 'Show'} the fields
        </button>
        <span>{change.user_name}</span>
        <span className="muted">
          <Time value={change.time} />
        </span>
      </div>
      {open && <Difference change={change} />}
    </section>
  );
}

export default function ChangeLog({ type, object }: ObjectProps): ReactNode {
  const answer = useData<{ total: number; rows: Change[] }>(CHANGES, {
    params: changesOf(type.key, object.id),
    paging: usePaging(),
  });
  return (
    <Loaded from={answer}>
      {({ rows, total }) => (
        <div className="card change-log">
          {rows.length === 0 && <Empty title="No changes are recorded" />}
          {rows.map((change) => (
            <Entry key={change.id} change={change} />
          ))}
          <Pager total={total} />
        </div>
      )}
    </Loaded>
  );
}
