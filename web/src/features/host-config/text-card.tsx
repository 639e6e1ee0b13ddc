import { Card } from '@console';
import { Button, CopyButton } from '@mantine/core';
import type { ReactNode } from 'react';

interface TextCardProps {
  readonly title: ReactNode;
  readonly text: string;
  readonly actions?: ReactNode;
}

export function TextCard({ title, text, actions }: TextCardProps): ReactNode {
  const copy = (
    <CopyButton value={text}>
      {({ copied, copy }) => (
        <Button variant="default" size="compact-sm" onClick={copy}>
          {copied ? 'Copied' : 'Copy'}
        </Button>
      )}
    </CopyButton>
  );
  return (
    <Card
      title={title}
      actions={
        <>
          {actions}
          {copy}
        </>
      }
    >
      <pre className="code" style={{ maxHeight: 'none' }}>
        {text}
      </pre>
    </Card>
  );
}
