import type { IncomingHttpHeaders } from 'node:http';
import type { Context } from '@plinth/kit';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';

/** One REST request, as an endpoint sees it. */
export interface Call {
  readonly context: Context;
  /** The number that stands where the endpoint's path has `{id}`; 0 without one. */
  readonly id: number;
  /** With the trailing slash, whether or not the client sent it. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: unknown;
  /** Runs an operation on the gateway's schema, and throws its first error. */
  graphql<T = Record<string, unknown>>(
    operation: string,
    variables?: Record<string, unknown>,
  ): Promise<T>;
}

/** An answer that is more than JSON with the status 200. With a content type, `body` is sent as it is. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {}
}

export interface Endpoint {
  readonly method: Method;
  /** Such as `/api/ipam/prefixes/{id}/available-ips/`. */
  readonly path: string;
  /** One sentence for the OpenAPI document. */
  readonly summary: string;
  /** Query parameters for the OpenAPI document, each with its description. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Takes over only some requests of a path that a type also serves, such as `?export=`. */
  when?(call: Call): boolean;
  /** Gives an `Answer`, or the JSON to send with the status 200. */
  answer(call: Call): unknown;
}

export function graphqlFor(context: Context): Call['graphql'] {
  return async <T>(operation: string, variables?: Record<string, unknown>) => {
    // To graphql-js an undefined variable is a null, which would override an argument's default.
    const given = Object.entries(variables ?? {}).filter(([, value]) => value !== undefined);
    const { data, errors } = await context.runtime.execute(
      context,
      operation,
      Object.fromEntries(given),
    );
    if (errors?.[0]) throw errors[0];
    return data as T;
  };
}
