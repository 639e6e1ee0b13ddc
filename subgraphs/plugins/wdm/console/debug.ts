import { type Data, useData } from '@console';
import { useEffect } from 'react';

/** Logs only on a page that was opened with `?debug`. */
export function debug(what: string, value: unknown): void {
  if (new URLSearchParams(location.search).has('debug')) console.debug('[WDM]', what, value);
}

export function useDebug(what: string, value: unknown): void {
  const text = JSON.stringify(value);
  useEffect(() => {
    if (text) debug(what, text);
  }, [what, text]);
}

export function useLoggedData<T>(query: string, id: string): Data<T> {
  const answer = useData<T>(query, { id });
  useDebug('request', { query, id });
  useDebug('error', answer.error?.message);
  return answer;
}
