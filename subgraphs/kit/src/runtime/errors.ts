import { GraphQLError } from 'graphql';

/** The stable `extensions.code` of an error, and the HTTP status that REST gives it. */
export const ERROR_STATUS = {
  BAD_USER_INPUT: 400,
  LIMIT_EXCEEDED: 400,
  UNAUTHENTICATED: 403,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  /** Other objects depend on it, or what was asked for is used up. */
  CONFLICT: 409,
  /** The object changed since the caller read it. */
  STALE: 412,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

/** One thing wrong with the input. `index` is the item's place in its batch. */
export interface Problem {
  readonly index?: number;
  readonly field?: string;
  readonly message: string;
}

/** An error that is meant for the caller. Any other is logged and answered as a fault of ours. */
export class PlinthError extends GraphQLError {
  constructor(
    readonly code: ErrorCode,
    message: string,
    extensions: Record<string, unknown> = {},
  ) {
    super(message, { extensions: { ...extensions, code } });
  }
}

const LISTED_PROBLEMS = 5;

export class InvalidInput extends PlinthError {
  constructor(readonly problems: readonly Problem[]) {
    const inBatch = problems.some(({ index }) => index);
    const sentences = problems.slice(0, LISTED_PROBLEMS).map(({ index, field, message }) => {
      const place = [inBatch && index !== undefined && `item ${index}`, field]
        .filter(Boolean)
        .join(', ');
      return place ? `${place}: ${message}` : message;
    });
    if (problems.length > LISTED_PROBLEMS)
      sentences.push(`And ${problems.length - LISTED_PROBLEMS} more.`);
    const [{ index, field } = {}] = problems;
    super('BAD_USER_INPUT', sentences.join(' '), { index, field, problems });
  }
}

export function invalid(field: string | undefined, message: string): InvalidInput {
  return new InvalidInput([{ field, message }]);
}

/** Said of hidden objects too. */
export function notFound({ name }: { name: string }, id: number | string): PlinthError {
  return new PlinthError('NOT_FOUND', `There is no ${name} with the ID ${id}.`);
}
