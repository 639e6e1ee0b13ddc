import { Card, Link, type ObjectProps, pathOf } from '@console';
import type { ReactNode } from 'react';
import { type Change, Difference } from './changes.tsx';

export default function ChangePanel({ type, object }: ObjectProps): ReactNode {
  const together = pathOf(type.key, undefined, { request_id: String(object.request_id) });
  return (
    <Card
      flush
      title="Before and after"
      actions={
        <Link href={together} className="quiet">
          All changes of this request
        </Link>
      }
    >
      <Difference change={object as unknown as Change} />
    </Card>
  );
}
