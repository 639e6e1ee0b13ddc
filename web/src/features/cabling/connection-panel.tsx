import { Card, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { Connect } from './connect.tsx';
import { PathDrawing } from './path-drawing.tsx';
import { PORTS } from './port-types.ts';

export default function ConnectionPanel(props: ObjectProps): ReactNode {
  const { type, object } = props;
  return (
    <Card
      title="Path"
      actions={PORTS.includes(type.key) && <Connect type={type.key} port={object} />}
    >
      <PathDrawing {...props} limit={1} />
    </Card>
  );
}
