import { authorization } from '@console';
import { createClient } from 'graphql-ws';

const MAX_WAIT_MS = 30_000;

/** Calls `changed` for each event, and whenever some may have been missed. Gives the way to stop. */
export function watch(
  query: string,
  variables: Record<string, unknown>,
  changed: () => void,
): () => void {
  let token: string | undefined;
  let stop = (): void => {};
  let stopped = false;
  const start = (): void => {
    const client = createClient({
      url: `${location.origin.replace(/^http/, 'ws')}/graphql/`,
      connectionParams: async () => ({ authorization: (token = await authorization()) }),
      retryAttempts: Infinity,
      shouldRetry: () => true,
      retryWait: (retries) =>
        new Promise((done) => setTimeout(done, Math.min(1000 * 2 ** retries, MAX_WAIT_MS))),
      on: { connected: (_, __, wasRetry) => wasRetry && changed() },
    });
    // The server ends a subscription when its access token lapses.
    const renew = async (): Promise<void> => {
      if ((await authorization()) === token || stopped) return;
      start();
      changed();
    };
    stop = client.subscribe(
      { query, variables },
      {
        next: ({ data }) => data && changed(),
        error() {},
        complete: () => void renew().catch(() => {}),
      },
    );
  };
  start();
  return () => {
    stopped = true;
    stop();
  };
}
