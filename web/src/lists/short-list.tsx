import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/client.ts';
import { can, pathOf } from '../catalog/catalog.ts';
import { useType } from '../catalog/details.ts';
import { selectionOf } from '../catalog/selection.ts';
import type { Params, Row } from '../catalog/types.ts';
import { Card } from '../ui/page.tsx';
import { Failure, Pending } from '../ui/states.tsx';
import { columnsNamed, withNameColumn } from './columns.tsx';
import { Table } from './table.tsx';

const SHOWN = 8;

interface ShortListProps {
  readonly title: string;
  readonly type: string;
  readonly params: Params;
  readonly columns: readonly string[];
  /** Where the rest are; the type's list unless given. */
  readonly all?: string;
}

/** The first few objects that match, as a card. Where there are none it is absent. */
export function ShortList({
  title,
  type: key,
  params,
  columns: names,
  all,
}: ShortListProps): ReactNode {
  const details = useType(can('view', key) ? key : undefined);
  const type = details.data;
  const columns = type ? withNameColumn(type, columnsNamed(type, names)) : [];
  const { data, error = details.error } = useData<{ rows: Row[] }>(
    type &&
      `query ($params: JSON) { rows: ${type.graphql_field}_list(params: $params, pagination: { limit: ${SHOWN + 1} }) { ${selectionOf(columns)} } }`,
    { params },
  );
  if (error) return <Failure error={error} />;
  if (!type || !data) return can('view', key) && <Pending />;
  if (data.rows.length === 0) return null;
  const more = data.rows.length > SHOWN && (
    <Link href={all ?? pathOf(key, undefined, params)} className="quiet">
      See all
    </Link>
  );
  return (
    <Card flush title={title} actions={more}>
      <Table type={type} columns={columns} rows={data.rows.slice(0, SHOWN)} />
    </Card>
  );
}
