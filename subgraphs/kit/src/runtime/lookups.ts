import type postgres from 'postgres';
import type { Statement } from './statement.ts';

interface Waiting extends Statement {
  readonly resolve: (rows: unknown[]) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * For a handful of IDs PostgreSQL would plan anew each time, at several times the cost of running.
 * The setting lasts until the end of the batch, which is one transaction.
 */
const KEEP_PLANS = `select set_config('plan_cache_mode', 'force_generic_plan', true)`;

/**
 * Sends the small reads that one request makes in one turn of the event loop as a single message
 * on one connection. Waking a connection costs more than such a statement does.
 */
export function lookupsOn(
  client: postgres.Sql,
): (request: object, statement: Statement) => Promise<unknown[]> {
  const batches = new Map<object, Waiting[]>();

  function send(request: object): void {
    const batch = batches.get(request)!;
    batches.delete(request);
    const queries = [{ text: KEEP_PLANS, values: [] }, ...batch].map(({ text, values }) =>
      client.unsafe(text, values as never[], { prepare: true, simple: false }),
    );
    client.batch(queries).then(
      (results) => batch.forEach(({ resolve }, index) => resolve(results[index + 1]!)),
      (error) => batch.forEach(({ reject }) => reject(error)),
    );
  }

  return (request, statement) =>
    new Promise((resolve, reject) => {
      if (!batches.has(request)) {
        batches.set(request, []);
        setImmediate(send, request);
      }
      batches.get(request)!.push({ ...statement, resolve, reject });
    });
}
