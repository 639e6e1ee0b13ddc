import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ObjectType } from '../catalog/types.ts';

interface ChangeNoteProps extends Omit<TextInputProps, 'type' | 'onChange'> {
  readonly type: ObjectType;
  readonly onChange: (note: string) => void;
}

/** Asks why, for the types whose changes are logged. */
export function ChangeNote({ type, onChange, ...props }: ChangeNoteProps): ReactNode {
  return (
    type.features.includes('change_logging') && (
      <TextInput
        {...props}
        aria-label="Note for the change log"
        placeholder="Note for the change log"
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    )
  );
}
