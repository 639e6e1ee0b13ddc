import type { ReactNode } from 'react';
import { useType } from '../catalog/details.ts';
import type { Row } from '../catalog/types.ts';
import { Overlay } from '../ui/overlay.tsx';
import { Loaded } from '../ui/states.tsx';
import type { Drafts } from './drafts.ts';
import { ObjectForm } from './object-form.tsx';

interface FormDialogProps {
  readonly title: string;
  readonly type: string;
  readonly preset?: Drafts;
  /** The fields to offer, in this order. Required custom fields are added. */
  readonly only: readonly string[];
  readonly select?: string;
  readonly onSaved?: (rows: Row[]) => void;
  readonly onClose: () => void;
  /** Shown below the fields. */
  readonly children?: ReactNode;
}

/** Creates an object without leaving the page. */
export function FormDialog({
  title,
  type: key,
  only,
  preset = {},
  select,
  onSaved,
  onClose,
  children,
}: FormDialogProps): ReactNode {
  return (
    <Overlay onClose={onClose} title={title} size={720} closeOnClickOutside={false}>
      <Loaded from={useType(key)}>
        {(type) => (
          <ObjectForm
            {...{ type, preset, select, children }}
            only={[
              ...only,
              ...type.fields
                .filter(({ role, required }) => role === 'custom' && required)
                .map(({ name }) => name),
            ]}
            onCancel={onClose}
            onSaved={(rows) => {
              onSaved?.(rows);
              onClose();
            }}
          />
        )}
      </Loaded>
    </Overlay>
  );
}
