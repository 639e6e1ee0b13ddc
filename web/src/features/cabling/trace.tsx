import { Card, type ObjectProps } from '@console';
import type { ReactNode } from 'react';
import { PathDrawing } from './path-drawing.tsx';

export default function Trace(props: ObjectProps): ReactNode {
  return (
    <Card>
      <PathDrawing {...props} />
    </Card>
  );
}
