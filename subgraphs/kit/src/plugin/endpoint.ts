import type { IncomingHttpHeaders } from 'node:http';
import type { Model } from '@plinth/schema';
import type { Context } from '../runtime/context.ts';

type Data = Record<string, unknown>;

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';

/** What to ask GraphQL of an object, and how to turn its answer into REST's. */
export interface Shape {
  /** In braces, ready to follow a field. */
  readonly selection: string;
  readonly present: (data: Data, origin: string) => Data;
}

/** One REST request, as an endpoint sees it. */
export interface Call {
  readonly context: Context;
  /** The number that stands where the endpoint's path has `{id}`; 0 without one. */
  readonly id: number;
  /** The text that stands where the endpoint's path has `{slug}`. */
  readonly slug?: string;
  /** With the trailing slash, whether or not the client sent it. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  readonly body: unknown;
  /** Runs an operation on the gateway's schema, and throws its first error. */
  graphql<T = Data>(operation: string, variables?: Data): Promise<T>;
  /** The form of a type's objects that the request asks for, or their brief form. */
  shapeOf(model: Model, form?: 'brief'): Shape;
}

/** An answer that is more than JSON with the status 200. With a content type, `body` is sent as it is. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {}
}

/** Opened as a page, a drawing can still load nothing and run nothing. */
export function svgAnswer(svg: string): Answer {
  return new Answer(200, svg, {
    'content-type': 'image/svg+xml; charset=utf-8',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  });
}

/** A REST endpoint. It translates to GraphQL, and holds no rule of its own. */
export interface Endpoint {
  readonly method: Method;
  /** Such as `/api/ipam/prefixes/{id}/available-ips/`. */
  readonly path: string;
  /** A second address outside `/api/`, with the same `{id}` or `{slug}`, such as `/keys/{slug}.pub`. */
  readonly alsoAt?: string;
  /** One sentence for the OpenAPI document. */
  readonly summary: string;
  /** Query parameters for the OpenAPI document, each with its description. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Takes over only some requests of a path that a type also serves, such as `?export=`. */
  when?(call: Call): boolean;
  /** Gives an `Answer`, or the JSON to send with the status 200. */
  answer(call: Call): unknown;
}
