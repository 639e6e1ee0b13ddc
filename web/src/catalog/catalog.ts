import { request } from '../api/client.ts';
import { Store, useStore } from '../api/store.ts';
import type { ObjectType, Params } from './types.ts';

export interface Me {
  /** Null for a visitor whom the server lets look without signing in. */
  readonly id: string | null;
  readonly username: string;
  readonly role: string;
}

interface Settings {
  readonly banner_top: string;
  readonly banner_bottom: string;
  readonly allowed_url_schemes: readonly string[];
  readonly max_pattern_size: number;
}

type Preferences = Readonly<Record<string, unknown>>;

const STARTUP = `{
  me { id username role preferences }
  settings: console_settings { banner_top banner_bottom allowed_url_schemes max_pattern_size }
  types: object_types {
    key app name plural console_path rest_path graphql_name graphql_type graphql_field
    features operations permitted constrained colored belongs_to
  }
}`;

const OPERATIONS: Readonly<Record<string, string>> = {
  add: 'create',
  change: 'update',
  delete: 'delete',
};

const preferences = new Store<Preferences>({});
let types = new Map<string, ObjectType>();
let byTypename = new Map<string | undefined, ObjectType>();

export let me: Me = { id: null, username: '', role: 'anonymous' };
export let settings: Settings = {
  banner_top: '',
  banner_bottom: '',
  allowed_url_schemes: ['http', 'https', 'mailto'],
  max_pattern_size: 1,
};

/** What people edit needs pages, even where NetBox has no address for them. */
function withPages(type: ObjectType): ObjectType {
  const edited = type.features.includes('change_logging') && type.operations.includes('create');
  const fallback = edited ? type.rest_path?.replace(/^\/api/, '') : undefined;
  return { ...type, console_path: type.console_path ?? fallback ?? null };
}

export async function loadCatalog(): Promise<void> {
  const answer = await request<{
    me: Me & { preferences: Preferences };
    settings: Settings;
    types: ObjectType[];
  }>(STARTUP);
  ({ me, settings } = answer);
  types = new Map(answer.types.map((type) => [type.key, withPages(type)]));
  byTypename = new Map(allTypes().map((type) => [type.graphql_type, type]));
  preferences.set(answer.me.preferences);
}

export const allTypes = (): ObjectType[] => [...types.values()];

export const findType = (key: string): ObjectType | undefined => types.get(key);

/** The type of a member of a union. */
export function typeNamed(typename: string | undefined): ObjectType | undefined {
  return byTypename.get(typename);
}

/** Whether the user may do the action to at least some objects of the type. */
export function can(action: string, key: string): boolean {
  const [type, operation] = [types.get(key), OPERATIONS[action]];
  return !!type?.permitted.includes(action) && (!operation || type.operations.includes(operation));
}

export function queryString(params: Params = {}): string {
  const pairs = Object.entries(params).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value === '' ? [] : [[name, value]])),
  );
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';
}

/** `pathOf('dcim.site')` is the list; `pathOf('dcim.site', 3)` and `(…, 'add', {…})` lie below it. */
export function pathOf(key: string, below?: string | number, params?: Params): string {
  return `${types.get(key)?.console_path ?? '/'}${below ? `${below}/` : ''}${queryString(params)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function counted(
  count: number,
  { name, plural }: Pick<ObjectType, 'name' | 'plural'>,
): string {
  return `${count.toLocaleString('en')} ${count === 1 ? name : plural}`;
}

function withValue(tree: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  const branch = (typeof tree === 'object' ? tree : null) as Preferences | null;
  return { ...branch, [step]: withValue(branch?.[step], rest, value) };
}

/** A value that follows the user from browser to browser, under a path such as `pagination.per_page`. */
export function usePreference<T>(path: string): [T | undefined, (value: T | null) => void] {
  const steps = path.split('.');
  const value = steps.reduce<unknown>(
    (tree, step) => (tree as Preferences | undefined)?.[step],
    useStore(preferences),
  );
  const save = (next: T | null): void => {
    preferences.set(withValue(preferences.get(), steps, next) as Preferences);
    const data = withValue({}, steps, next);
    // It holds for this visit even if it cannot be stored.
    if (me.id)
      request('mutation ($data: JSON!) { preferences_update(data: $data) }', { data }).catch(
        () => {},
      );
  };
  return [(value ?? undefined) as T | undefined, save];
}
