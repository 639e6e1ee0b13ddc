import { type FormProps, listOf } from '@console';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Matches } from './matches.tsx';

function parsed(text: string): unknown {
  try {
    return JSON.parse(text || 'null');
  } catch {
    return new Error('The constraints are not valid JSON yet.');
  }
}

export default function FormPreview({ drafts }: FormProps): ReactNode {
  const [text] = useDebouncedValue(String(drafts.constraints ?? '').trim(), 300);
  return (
    <Matches
      types={listOf(drafts.object_types)}
      constraints={parsed(text)}
      user={listOf(drafts.users)[0]}
    />
  );
}
