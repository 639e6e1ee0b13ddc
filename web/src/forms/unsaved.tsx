import { useWindowEvent } from '@mantine/hooks';
import { useEffect, useRef } from 'react';
import { Link } from 'wouter';
import { notify } from '../ui/notices.tsx';
import type { Drafts } from './drafts.ts';

export interface Unsaved {
  /** The fields that were changed. */
  readonly drafts: Drafts;
  /** The `last_updated` that the changes started from. */
  readonly since: unknown;
}

const left = new Map<string, Unsaved>();

export const unsavedAt = (address = ''): Unsaved | undefined => left.get(address);

/**
 * Leaving a form for another page asks nothing and loses nothing: its changes wait at its address.
 * The function that this gives marks them as dealt with.
 */
export function useUnsaved(address: string | undefined, unsaved: Unsaved | undefined): () => void {
  const latest = useRef(unsaved);
  const settled = useRef(false);
  useEffect(() => void (latest.current = unsaved));
  useWindowEvent('beforeunload', (event) => latest.current && event.preventDefault());
  useEffect(() => {
    if (!address) return;
    left.delete(address);
    return () => {
      if (!latest.current || settled.current) return;
      left.set(address, latest.current);
      notify('Your changes are not saved.', <Link href={address}>Back to the form</Link>);
    };
  }, [address]);
  return () => (settled.current = true);
}
