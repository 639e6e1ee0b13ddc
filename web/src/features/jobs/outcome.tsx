import {
  Card,
  capitalised,
  ChoiceBadge,
  Empty,
  Failure,
  Link,
  Markdown,
  type ObjectProps,
} from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import './log.css';

interface Line {
  readonly time: string;
  readonly status: string;
  readonly message: string;
  readonly obj?: string | null;
  readonly url?: string | null;
}

type Test = Record<(typeof COUNTS)[number], number> & { log: Line[] };

/** The `data` of a script's job. */
interface Transcript {
  readonly log?: Line[];
  readonly output?: unknown;
  readonly tests?: Record<string, Test>;
}

const COUNTS = ['success', 'info', 'warning', 'failure'] as const;
const SHOWN_LINES = 200;

const COLORS: Readonly<Record<string, string>> = {
  success: 'green',
  info: 'cyan',
  warning: 'yellow',
  failure: 'red',
  error: 'red',
};

const badge = (status: string, label = capitalised(status)): ReactNode => (
  <ChoiceBadge key={status} label={label} color={COLORS[status] ?? 'gray'} />
);

function Log({ lines }: { lines: readonly Line[] }): ReactNode {
  const [all, showAll] = useState(false);
  const first = all ? 0 : Math.max(lines.length - SHOWN_LINES, 0);
  return (
    <>
      {first > 0 && (
        <Button variant="subtle" fullWidth onClick={() => showAll(true)}>
          Show {first} earlier lines
        </Button>
      )}
      <div className="job-log" role="log">
        {lines.slice(first).map(({ time, status, message, obj, url }, place) => (
          <div key={first + place}>
            <time className="muted mono" dateTime={time}>
              {new Date(time).toLocaleTimeString('en-GB')}
            </time>
            <span>{badge(status)}</span>
            <div>
              {obj &&
                (url?.match(/^\/\w/) ? <Link href={url}>{obj}</Link> : <strong>{obj}</strong>)}
              <Markdown text={String(message ?? '')} />
            </div>
          </div>
        ))}
      </div>
    </>
  );
}

export default function Outcome({
  object: { data, log_entries, error, completed },
}: ObjectProps): ReactNode {
  const transcript = (data ?? {}) as Transcript;
  const entries = log_entries as { timestamp: string; level: string; message: string }[];
  const lines =
    transcript.log ??
    entries.map(({ timestamp, level, message }) => ({ time: timestamp, status: level, message }));
  const output = transcript.log ? transcript.output : data;
  const tests = Object.entries(transcript.tests ?? {});
  return (
    <>
      {!!error && <Failure error={new Error(error as string)} />}
      {tests.map(([name, test]) => (
        <Card
          flush
          key={name}
          title={name}
          actions={COUNTS.filter((status) => test[status] > 0).map((status) =>
            badge(status, `${test[status]} ${status}`),
          )}
        >
          <Log lines={test.log} />
        </Card>
      ))}
      {(lines.length > 0 || tests.length === 0) && (
        <Card flush title="Log">
          {lines.length > 0 ? (
            <Log lines={lines} />
          ) : (
            <Empty title={completed ? 'It logged nothing' : 'Nothing yet'} />
          )}
        </Card>
      )}
      {output !== null && output !== undefined && (
        <Card title="Output">
          <pre className="code" tabIndex={0}>
            {typeof output === 'string' ? output : JSON.stringify(output, null, 2)}
          </pre>
        </Card>
      )}
    </>
  );
}
