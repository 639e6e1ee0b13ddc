import { LinkButton, me, type ObjectProps } from '@console';
import { IconArrowBackUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export default function UndoAction({ object }: ObjectProps): ReactNode {
  if (me.id === null) return null;
  return (
    <LinkButton
      href={`/undo/${String(object.request_id)}/`}
      leftSection={<IconArrowBackUp size={15} aria-hidden />}
    >
      Undo this request
    </LinkButton>
  );
}
