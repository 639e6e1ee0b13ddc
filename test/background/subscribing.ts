import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { Client, Plinth } from '../harness/index.ts';

/** Gives a function that opens a subscription over a real socket, for the length of one test. */
export const subscriberOn = (plinth: Plinth) =>
  function subscribe(who: Pick<Client, 'authorization'>, query: string, variables = {}) {
    const client = createClient({
      url: `${plinth.url.replace('http', 'ws')}/graphql/`,
      webSocketImpl: WebSocket,
      retryAttempts: 0,
      connectionParams: async () => ({ authorization: await who.authorization() }),
    });
    onTestFinished(() => client.terminate());
    const results = client.iterate<any>({ query, variables });
    const next = async () => (await results.next()).value;
    async function take(count: number) {
      const events = [];
      while (events.length < count) events.push(Object.values<any>((await next()).data)[0]);
      return events;
    }
    return { next, take };
  };
