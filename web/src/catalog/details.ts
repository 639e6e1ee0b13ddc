import { useEffect, useReducer } from 'react';
import { clients, type Data, onWrite, request } from '../api/client.ts';
import type { ApiError } from '../api/session.ts';
import { useStore } from '../api/store.ts';
import { findType } from './catalog.ts';
import type { Field, TypeDetails } from './types.ts';

const DETAILS = `query ($key: String!) { types: object_types(keys: [$key]) {
  summary tree actions list_columns clone search_shows
  fields {
    name label description obvious role kind many required nullable readable writable sortable costly
    confidential quiet default targets narrow_by limit_to columns selection counts group unit
    choices { value label color group }
  }
  ways_back { name label target many params preset }
  filters { name label kind target lookups choices { value label color group } }
} }`;

const RESHAPING = ['extras.customfield', 'extras.customfieldchoiceset'];
const FRESH_MS = 60_000;

const asked = new Map<string, { at: number; answer: Promise<TypeDetails> }>();
const known = new Map<string, TypeDetails>();

onWrite(({ type }) => {
  if (type && !RESHAPING.includes(type)) return;
  asked.clear();
  if (type) known.clear();
});

async function fetchType(key: string): Promise<TypeDetails> {
  try {
    const { types } = await request<{ types: TypeDetails[] }>(DETAILS, { key });
    const type = types[0]!;
    const fields = type.fields.map((field) => ({
      ...field,
      unitField: fieldOf(type, field.unit ?? ''),
    }));
    known.set(key, { ...findType(key), ...type, fields });
    return known.get(key)!;
  } catch (error) {
    asked.delete(key);
    throw error;
  }
}

export function loadType(key: string): Promise<TypeDetails> {
  if (Date.now() - (asked.get(key)?.at ?? 0) > FRESH_MS)
    asked.set(key, { at: Date.now(), answer: fetchType(key) });
  return asked.get(key)!.answer;
}

/** Starts loading what a link will need, while the pointer is still on its way to a click. */
export function warmType(key: string | undefined): void {
  if (key) loadType(key).catch(() => {});
}

/** A type's fields, ways back and filters. Without a key it waits. */
export function useType(key: string | undefined): Data<TypeDetails> {
  const [{ error }, settle] = useReducer((_: object, next: { error?: ApiError }) => next, {});
  const data = known.get(key ?? '');
  // A refresh, as by "Try again", asks once more for what failed.
  const client = useStore(clients);
  const attempt = data ? undefined : client;
  useEffect(() => {
    if (!key) return;
    loadType(key).then(
      (loaded) => loaded !== data && settle({}),
      (failure: ApiError) => settle({ error: failure }),
    );
  }, [key, data, attempt]);
  return { data, error: data ? undefined : error, loading: !!key && !data };
}

export function fieldOf(type: TypeDetails, name: string): Field | undefined {
  return type.fields.find((field) => field.name === name);
}

const PLUMBING =
  /^(_.*|display|level|custom_field(s|s_expanded|_data)|(link_peers|connected_endpoints)_type)$/;

/** Without caches, and without the two halves of a link to one of several types. */
export function meaningfulFields({ fields }: TypeDetails): Field[] {
  const halves = fields.flatMap((field) => field.columns ?? []);
  return fields.filter(({ name }) => !PLUMBING.test(name) && !halves.includes(name));
}
