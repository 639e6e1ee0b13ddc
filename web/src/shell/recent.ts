import { useEffect } from 'react';
import { me } from '../catalog/catalog.ts';

export interface Visit {
  readonly type: string;
  readonly id: string;
}

const KEPT = 8;

const storageKey = (): string => `plinth-recent-${me.id}`;

/** The objects that this browser's user opened last. Names are not stored, since rights may end. */
export function recentVisits(): Visit[] {
  try {
    return JSON.parse(localStorage.getItem(storageKey()) ?? '[]') as Visit[];
  } catch {
    return [];
  }
}

export function useVisit(type: string, id: string | undefined): void {
  useEffect(() => {
    if (!id) return;
    const others = recentVisits().filter((visit) => visit.type !== type || visit.id !== id);
    try {
      localStorage.setItem(storageKey(), JSON.stringify([{ type, id }, ...others].slice(0, KEPT)));
    } catch {
      // A browser may refuse storage, and then has no recent objects.
    }
  }, [type, id]);
}
