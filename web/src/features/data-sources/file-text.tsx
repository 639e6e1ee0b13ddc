import { Card, Loaded, type ObjectProps, useData } from '@console';
import type { ReactNode } from 'react';

export default function FileText({ object: { id } }: ObjectProps): ReactNode {
  const answer = useData<{ text: string | null }>(
    'query ($id: ID!) { text: data_file_text(id: $id) }',
    { id },
  );
  return (
    <Card title="Content">
      <Loaded from={answer}>
        {({ text }) =>
          text === null ? (
            <span className="muted">It is not text.</span>
          ) : (
            <pre className="code" tabIndex={0}>
              {text}
            </pre>
          )
        }
      </Loaded>
    </Card>
  );
}
