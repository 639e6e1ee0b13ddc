import DataLoader from 'dataloader';
import { useEffect, useState } from 'react';
import { clients, request } from '../api/client.ts';
import { can, findType } from './catalog.ts';
import type { Named } from './types.ts';

const loaders = new Map<string, DataLoader<string, Named | null>>();
const known = new Map<string, Named>();

clients.subscribe(() => loaders.clear());

async function fetchNames(key: string, ids: readonly string[]): Promise<(Named | null)[]> {
  const type = findType(key);
  if (!type || !can('view', key)) return ids.map(() => null);
  const { rows } = await request<{ rows: Named[] }>(
    `query ($params: JSON) { rows: ${type.graphql_field}_list(params: $params) { id display } }`,
    { params: { id: ids.filter((id) => /^\d+$/.test(id)).concat('0') } },
  );
  rememberNames(key, rows);
  return ids.map((id) => rows.find((row) => row.id === id) ?? null);
}

export function rememberNames(key: string, objects: readonly Named[]): void {
  for (const { id, display } of objects) known.set(`${key}:${id}`, { id, display });
}

/** An object's name: undefined while it loads, null if it is hidden or gone. One query a type. */
export function useName(key: string, id: string | undefined): Named | null | undefined {
  const [found, setFound] = useState<{ of: string; named: Named | null }>();
  const of = `${key}:${id}`;
  useEffect(() => {
    if (!id) return;
    if (!loaders.has(key)) loaders.set(key, new DataLoader((ids) => fetchNames(key, ids)));
    loaders
      .get(key)!
      .load(id)
      .then(
        (named) => setFound({ of, named }),
        () => setFound({ of, named: { id, display: `#${id}` } }),
      );
  }, [key, id, of]);
  return found?.of === of ? found.named : known.get(of);
}
