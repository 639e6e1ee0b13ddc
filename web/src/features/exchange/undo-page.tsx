import {
  can,
  Failure,
  Link,
  Loading,
  mutate,
  Page,
  type PageProps,
  pathOf,
  request,
  useAction,
} from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { REPORT, type Report, ReportCard, totalOf } from './report.tsx';

const UNDO = `mutation ($id: UUID!, $dry: Boolean) { report: undo(request_id: $id, dry_run: $dry) ${REPORT} }`;

export default function UndoPage({ params: { request: id = '' } }: PageProps): ReactNode {
  const { busy, error, run } = useAction();
  const [shown, setShown] = useState<{ report: Report; pending: boolean }>();
  const send = (dry: boolean): void =>
    run(async () => {
      const { report } = await (dry ? request : mutate)<{ report: Report }>(UNDO, { id, dry });
      setShown({ report, pending: dry });
    });
  const preview = useEffectEvent(() => send(true));
  useEffect(() => preview(), []);
  const records = pathOf('core.objectchange', undefined, { request_id: id });
  return (
    <Page
      title="Undo a request"
      subtitle={
        <>
          Reverses all changes of{' '}
          {can('view', 'core.objectchange') ? <Link href={records}>{id}</Link> : id}.
        </>
      }
      actions={
        shown?.pending && (
          <Button
            loading={busy}
            disabled={!!error || totalOf(shown.report) === 0}
            onClick={() => send(false)}
          >
            Undo the request
          </Button>
        )
      }
    >
      <div className="stack">
        <Failure error={error} />
        {shown ? <ReportCard {...shown} /> : !error && <Loading />}
      </div>
    </Page>
  );
}
