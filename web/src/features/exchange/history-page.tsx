import { allTypes, Card, Choose, Empty, Loaded, Page, typeOptions, useData } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { DIFFERENCE, type Difference, Differences } from './differences.tsx';
import { daysAgo, MomentInput, momentOf } from './moment-input.tsx';

const [STEP, MOST] = [200, 10_000];

const BETWEEN = `query ($start: DateTime!, $end: DateTime, $type: String, $limit: Int) {
  changes: changes_between(start: $start, end: $end, type: $type, limit: $limit) ${DIFFERENCE} }`;

export default function HistoryPage(): ReactNode {
  const [start, setStart] = useState(() => daysAgo(1));
  const [end, setEnd] = useState('');
  const [types, setTypes] = useState<string[]>([]);
  const [limit, setLimit] = useState(STEP);
  const variables = { start: momentOf(start), end: momentOf(end), type: types[0], limit };
  const answer = useData<{ changes: Difference[] }>(variables.start && BETWEEN, variables);
  const logged = allTypes().filter(({ features }) => features.includes('change_logging'));
  return (
    <Page
      title="Changes over a period"
      subtitle="The net difference. What ended as it began is left out."
    >
      <div className="stack">
        <div className="row">
          <MomentInput label="From" value={start} onChange={setStart} />
          <MomentInput label="To (now if empty)" value={end} onChange={setEnd} />
          <Choose
            label="Type"
            options={typeOptions(logged.map(({ key }) => key))}
            value={types}
            onChange={setTypes}
          />
        </div>
        {variables.start && (
          <Loaded from={answer}>
            {({ changes }) => (
              <>
                <Card flush>
                  {changes.length > 0 ? (
                    <Differences changes={changes} />
                  ) : (
                    <Empty title="Nothing changed in this period" />
                  )}
                </Card>
                {changes.length === limit && limit < MOST && (
                  <Button variant="default" onClick={() => setLimit(limit + STEP)}>
                    Show more
                  </Button>
                )}
              </>
            )}
          </Loaded>
        )}
      </div>
    </Page>
  );
}
