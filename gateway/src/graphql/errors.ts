import { type Context, PlinthError } from '@plinth/kit';
import { GraphQLError } from 'graphql';
import { redacted } from './redact.ts';

/** What PostgreSQL's refusals mean for the caller, by the start of their SQLSTATE or driver code. */
const DATABASE_ERRORS: readonly [RegExp, (message: string) => PlinthError][] = [
  [/^2201B/, (message) => new PlinthError('BAD_USER_INPUT', `A filter has an ${message}.`)],
  [/^22/, (message) => new PlinthError('BAD_USER_INPUT', `A value cannot be used: ${message}.`)],
  [
    /^57014/,
    () => new PlinthError('LIMIT_EXCEEDED', 'The query ran longer than STATEMENT_TIMEOUT allows.'),
  ],
  [
    /^54/,
    (message) =>
      new PlinthError('LIMIT_EXCEEDED', `The request is too large for the database: ${message}.`),
  ],
  [
    /^(40001|40P01|23503)/,
    () => new PlinthError('CONFLICT', 'Another request changed the same objects. Try again.'),
  ],
  [
    /^(08|57P|53|CONNECT|ECONN|EPIPE)/,
    () => new PlinthError('UNAVAILABLE', 'The database cannot be reached. Try again shortly.'),
  ],
];

/** The error as the caller may see it. What is not meant for them is logged, and replaced. */
export function explain(
  error: unknown,
  { runtime, request }: Pick<Context, 'runtime' | 'request'>,
): GraphQLError {
  if (error instanceof GraphQLError) return error;
  const { code, message = '' } = (error ?? {}) as { code?: unknown; message?: string };
  const known = DATABASE_ERRORS.find(([pattern]) => pattern.test(String(code)));
  if (known) return known[1](message);
  runtime.log.error({ err: error, request_id: request.id }, 'A request failed');
  for (const { onFault } of runtime.subgraphs) onFault?.(runtime, error, `request ${request.id}`);
  return new GraphQLError(
    `Plinth failed to answer. Its log has the cause, under the request ID ${request.id}.`,
    {
      extensions: { code: 'INTERNAL_SERVER_ERROR' },
    },
  );
}

/** The same for an error of an execution, which keeps its place in the operation. */
export function explainInPlace(error: GraphQLError, context: Context): GraphQLError {
  if (!error.path) {
    const extensions = { code: 'BAD_USER_INPUT', ...error.extensions };
    return new GraphQLError(redacted(error), { nodes: error.nodes, extensions });
  }
  const { message, extensions } = explain(error.originalError ?? error, context);
  return new GraphQLError(message, { nodes: error.nodes, path: error.path, extensions });
}
