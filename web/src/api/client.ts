import { useMemo, useState } from 'react';
import { cacheExchange, Client, fetchExchange, useQuery } from 'urql';
import { ApiError, authorisedFetch, ENDPOINT, post, unreachable } from './session.ts';
import { Store } from './store.ts';

/** A mutation that succeeded. */
export interface Write {
  /** Its `X-Request-ID`, which its change records carry. */
  readonly requestId: string;
  /** What to tell the user, as in "Created site Oslo". */
  readonly message?: string;
  /** The type that it wrote, where it is one. */
  readonly type?: string;
}

export interface Data<T> {
  /** While other variables load, the previous answer. */
  readonly data?: T;
  readonly error?: ApiError;
  readonly loading: boolean;
}

const newClient = (): Client =>
  new Client({
    url: ENDPOINT,
    fetch: authorisedFetch,
    preferGetMethod: false,
    requestPolicy: 'cache-and-network',
    exchanges: [cacheExchange, fetchExchange],
  });

export const clients = new Store(newClient());
const writeListeners = new Set<(write: Write) => void>();

/** Forgets every answer, and asks again for those on the page, which stay until the new ones come. */
export function refresh(): void {
  clients.set(newClient());
}

export function onWrite(listener: (write: Write) => void): () => void {
  writeListeners.add(listener);
  return () => writeListeners.delete(listener);
}

/** One operation, past the cache. It rejects with an `ApiError`. */
export async function request<T>(query: string, variables?: object): Promise<T> {
  return (await post<T>(authorisedFetch, query, variables)).data;
}

/** A mutation, after which the listeners are told and the page's data is refreshed. */
export async function mutate<T>(
  query: string,
  variables?: object,
  about: Omit<Write, 'requestId'> | ((data: T) => Omit<Write, 'requestId'>) = {},
): Promise<T> {
  const { data, requestId } = await post<T>(authorisedFetch, query, variables);
  const write = { ...(typeof about === 'function' ? about(data) : about), requestId };
  for (const listener of writeListeners) listener(write);
  // A caller who leaves the page on success does so first, and spares it the reload.
  setTimeout(refresh);
  return data;
}

/** A query that shows its last answer at once, and follows `refresh`. Without one it waits. */
export function useData<T>(query: string | false | undefined, variables?: object): Data<T> {
  const [{ data, error, fetching }] = useQuery<T, object>({
    query: query || '{ __typename }',
    variables: variables ?? {},
    pause: !query,
  });
  const failure = useMemo(
    () => error && (error.graphQLErrors[0] ? new ApiError(error.graphQLErrors[0]) : unreachable()),
    [error],
  );
  return {
    data: (query && data) || undefined,
    error: query ? failure : undefined,
    loading: fetching,
  };
}

export interface Action {
  readonly busy: boolean;
  readonly error?: ApiError;
  run(work: () => Promise<unknown>): void;
}

/** The state of what a button starts. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const run = (work: () => Promise<unknown>): void => {
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: Error) =>
        setState({ busy: false, error: error instanceof ApiError ? error : new ApiError(error) }),
    );
  };
  return { ...state, run };
}
