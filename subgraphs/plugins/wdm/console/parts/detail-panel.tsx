import { Card, Facts, Link } from '@console';
import { useWindowEvent } from '@mantine/hooks';
import { IconX } from '@tabler/icons-react';
import { type PointerEvent, type ReactNode, useRef, useState } from 'react';
import { Badge } from './badge.tsx';
import type { DetailRow, Details } from './types.ts';

const CLOSING_DRAG_PX = 60;

function valueOf({ text = '—', href, status }: DetailRow): ReactNode {
  if (status) return <Badge status={status} />;
  return href ? <Link href={href}>{text}</Link> : text;
}

export function DetailPanel({
  details,
  onClose,
}: {
  details: Details;
  onClose: () => void;
}): ReactNode {
  const grip = useRef<number>(undefined);
  const [pulled, setPulled] = useState(0);
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && onClose());
  const distance = ({ clientY }: PointerEvent): number =>
    Math.max(0, clientY - (grip.current ?? clientY));
  const grab = (event: PointerEvent): void => {
    if (!matchMedia('(width < 768px)').matches || (event.target as Element).closest('button'))
      return;
    grip.current = event.clientY;
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const release = (event: PointerEvent): void => {
    if (event.type === 'pointerup' && distance(event) > CLOSING_DRAG_PX) onClose();
    grip.current = undefined;
    setPulled(0);
  };
  return (
    <div
      className="wdm-panel"
      role="complementary"
      aria-label="Details"
      style={{ translate: `0 ${pulled}px` }}
    >
      <div
        className="wdm-panel-head"
        onPointerDown={grab}
        onPointerMove={(event) => setPulled(distance(event))}
        onPointerUp={release}
        onPointerCancel={release}
      >
        <h2>{details.title}</h2>
        <button type="button" aria-label="Close panel" onClick={onClose}>
          <IconX size={16} aria-hidden />
        </button>
      </div>
      <div className="stack">
        {details.cards.map(({ title, rows }, at) => (
          <Card key={at} title={title} flush>
            <Facts facts={rows.map((row) => [row.label, valueOf(row)])} />
          </Card>
        ))}
      </div>
    </div>
  );
}
