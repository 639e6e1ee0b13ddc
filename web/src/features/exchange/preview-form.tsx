import { Card, counted, Failure, mutate, request, useAction } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type FileProblem, ProblemsCard, type Report, ReportCard, totalOf } from './report.tsx';

interface Outcome {
  readonly report: Report;
  /** Problems that did not stop the rest. */
  readonly problems?: readonly FileProblem[];
}

interface Props {
  /** A mutation that takes `$dry`, and answers with `report` or with `outcome { report problems }`. */
  readonly operation: string;
  readonly variables: () => Promise<object>;
  /** All that the user has entered. A preview holds only while these stay the same. */
  readonly entered: readonly unknown[];
  readonly ready: boolean;
  readonly verbs: readonly [preview: string, commit: string];
  readonly children: ReactNode;
}

const PROBLEMS = { name: 'problem', plural: 'problems' };

/** A form whose write is only offered once its preview has been shown. */
export function PreviewForm({
  operation,
  variables,
  entered,
  ready,
  verbs,
  children,
}: Props): ReactNode {
  const { busy, error, run } = useAction();
  const [last, setLast] = useState<{
    entered: readonly unknown[];
    dry: boolean;
    outcome?: Outcome;
  }>();
  const shown = last?.entered.every((value, at) => value === entered[at]) ? last : undefined;
  const send = (dry: boolean): void =>
    run(async () => {
      setLast({ entered, dry });
      const data = await (dry ? request : mutate)<Outcome & { outcome?: Outcome }>(operation, {
        ...(await variables()),
        dry,
      });
      setLast({ entered, dry, outcome: data.outcome ?? data });
    });
  const outcome = shown?.outcome;
  const previewed = !!shown?.dry && !!outcome && totalOf(outcome.report) > 0;
  const refused = ((error?.problems ?? []) as readonly FileProblem[]).filter(({ file }) => file);
  const buttons = useRef<HTMLDivElement>(null);
  // The answer starts below the buttons, which is often below the window.
  useEffect(() => {
    if (outcome ?? error) buttons.current!.scrollIntoView({ block: 'center' });
  }, [outcome, error]);
  return (
    <div className="stack">
      <Card>
        <div className="stack">
          {children}
          <div ref={buttons} className="row end">
            <Button
              variant={previewed ? 'default' : undefined}
              disabled={!ready}
              loading={busy && last?.dry}
              onClick={() => send(true)}
            >
              {verbs[0]}
            </Button>
            <Button disabled={!previewed} loading={busy && !last?.dry} onClick={() => send(false)}>
              {verbs[1]}
            </Button>
          </div>
        </div>
      </Card>
      {refused.length > 0 ? (
        <ProblemsCard
          title={`Nothing was changed: ${counted(refused.length, PROBLEMS)}`}
          problems={refused}
        />
      ) : (
        <Failure error={error} />
      )}
      {!!outcome?.problems?.length && <ProblemsCard title="Left out" problems={outcome.problems} />}
      {outcome && <ReportCard report={outcome.report} pending={shown.dry} />}
    </div>
  );
}
