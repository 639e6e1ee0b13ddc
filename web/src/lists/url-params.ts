import { useMemo } from 'react';
import { navigate, useSearch } from 'wouter/use-browser-location';
import { queryString } from '../catalog/catalog.ts';
import type { Params } from '../catalog/types.ts';

function parse(search: string): Params {
  const query = new URLSearchParams(search);
  const entries = [...new Set(query.keys())].map((name) => {
    const values = query.getAll(name);
    return [name, values.length === 1 ? values[0]! : values] as const;
  });
  return Object.fromEntries(entries);
}

/** Sets some parameters, where an empty one is removed. Any change leads back to the first page. */
function change(changes: Params): void {
  const next = queryString({ ...parse(location.search), page: '', ...changes });
  navigate(location.pathname + next, { replace: !changes.page });
}

/** The state that lives in the address, so that a link reproduces the page. */
export function useUrlParams(): [Params, (changes: Params) => void] {
  const search = useSearch();
  return [useMemo(() => parse(search), [search]), change];
}

/** An address to return to, if it is on this site. */
export function localPath(
  given: string | readonly string[] | null | undefined,
): string | undefined {
  if (typeof given !== 'string' || !given.startsWith('/') || !URL.canParse(given, location.origin))
    return undefined;
  const { origin, pathname, search } = new URL(given, location.origin);
  return origin === location.origin && !pathname.startsWith('//') ? pathname + search : undefined;
}

export const here = (): string => location.pathname + location.search;
