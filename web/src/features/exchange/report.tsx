import { Card, Empty, LinkButton, Scroller } from '@console';
import type { ReactNode } from 'react';
import { DIFFERENCE, type Difference, Differences } from './differences.tsx';

export interface Report {
  readonly request_id: string | null;
  readonly created: number;
  readonly updated: number;
  readonly deleted: number;
  readonly notes: readonly string[];
  readonly changes: readonly Difference[];
}

export interface FileProblem {
  readonly file?: string;
  readonly row?: number | null;
  readonly column?: string | null;
  readonly message: string;
}

export const REPORT = `{ request_id created updated deleted notes changes ${DIFFERENCE} }`;

export const totalOf = ({ created, updated, deleted }: Report): number =>
  created + updated + deleted;

function summaryOf({ created, updated, deleted }: Report, pending: boolean): string {
  const words = pending
    ? ['to create', 'to change', 'to delete']
    : ['created', 'changed', 'deleted'];
  const parts = [created, updated, deleted].flatMap((count, at) =>
    count ? `${count.toLocaleString()} ${words[at]}` : [],
  );
  return `${pending ? 'Preview' : 'Done'}: ${parts.join(', ') || 'no changes'}`;
}

export function ReportCard({ report, pending }: { report: Report; pending: boolean }): ReactNode {
  const { changes, notes, request_id: request } = report;
  const unlisted = totalOf(report) - changes.length;
  const remarks = [
    ...notes,
    ...(unlisted > 0 ? [`The first ${changes.length} changes are listed.`] : []),
  ];
  return (
    <Card
      flush
      title={summaryOf(report, pending)}
      actions={request && <LinkButton href={`/undo/${request}/`}>Undo</LinkButton>}
    >
      {remarks.length > 0 && (
        <div className="card-body">
          {remarks.map((remark) => (
            <p key={remark}>{remark}</p>
          ))}
        </div>
      )}
      {changes.length > 0 ? (
        <Differences changes={changes} pending={pending} />
      ) : (
        <Empty title="There is nothing to change" />
      )}
    </Card>
  );
}

export function ProblemsCard({
  title,
  problems,
}: {
  title: string;
  problems: readonly FileProblem[];
}): ReactNode {
  return (
    <Card flush title={title}>
      <div role="alert">
        <Scroller label="Problems">
          <table className="table problems">
            <thead>
              <tr>
                {['File', 'Row', 'Field', 'Problem'].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {problems.map(({ file, row, column, message }, at) => (
                <tr key={at}>
                  <td className="muted">{file}</td>
                  <td>{row}</td>
                  <td>{column}</td>
                  <td>{message}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </div>
    </Card>
  );
}
