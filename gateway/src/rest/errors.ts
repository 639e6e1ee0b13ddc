import { type Context, ERROR_STATUS, type ErrorCode, type Problem } from '@plinth/kit';
import { explain } from '../graphql/errors.ts';
import { Answer } from './endpoint.ts';

type Messages = Record<string, string[]>;

function byField(problems: readonly Problem[]): Messages {
  const messages = new Map<string, string[]>();
  for (const { field = '__all__', message } of problems)
    messages.set(field, [...(messages.get(field) ?? []), message]);
  return Object.fromEntries(messages);
}

/** For a list in the body, one entry per item: empty where the item is fine. */
function byItem(problems: readonly Problem[], count: number): Messages[] {
  const groups = Array.from({ length: count }, (): Problem[] => []);
  for (const problem of problems) (groups[problem.index ?? 0] ?? groups[0])?.push(problem);
  return groups.map(byField);
}

/** An error in NetBox's form: messages by field for bad input, otherwise `detail`. */
export function errorAnswer(
  error: unknown,
  body: unknown,
  context: Pick<Context, 'runtime' | 'request'>,
): Answer {
  const { message, extensions } = explain(error, context);
  // NetBox looks for an object only among those that the action's constraints allow.
  const code = extensions.outside_constraints ? 'NOT_FOUND' : (extensions.code as ErrorCode);
  const status: number = ERROR_STATUS[code] ?? 500;
  const problems = extensions.problems as Problem[] | undefined;
  if (!problems) return new Answer(status, { detail: message });
  const inBulk = Array.isArray(body) && problems.some(({ index }) => index !== undefined);
  return new Answer(status, inBulk ? byItem(problems, body.length) : byField(problems));
}
