import { createHash } from 'node:crypto';
import { secretKey } from '@plinth/identity';
import {
  type Caller,
  type Context,
  PlinthError,
  type RequestFacts,
  type Runtime,
} from '@plinth/kit';
import { type ExecutionResult, GraphQLError, type GraphQLFormattedError, print } from 'graphql';
import { jwtVerify, SignJWT } from 'jose';
import type { Operation } from '../graphql/gateway.ts';

/** What the gateway sends a subgraph: a GraphQL request, and whom it is for. */
export interface SubgraphRequest {
  readonly query: string;
  readonly variables?: Operation['variables'];
  readonly extensions: {
    readonly caller: Caller;
    readonly request: RequestFacts;
    readonly headers: Record<string, string>;
  };
}

export interface SubgraphAnswer {
  readonly data?: Record<string, unknown> | null;
  readonly errors?: readonly GraphQLFormattedError[];
  /** For the gateway to add to its own answer, such as cookies. */
  readonly extensions?: { readonly headers?: readonly (readonly [string, string])[] };
}

export interface Destination {
  readonly name: string;
  readonly url: string;
  /** The secret of a service that is not Plinth. It gets no cookies, and sets no headers. */
  readonly secret?: string;
}

const TOKEN_SECONDS = 60;
const PATIENCE_MS = 10 * 60_000;

const digestOf = (body: string | Buffer): string =>
  createHash('sha256').update(body).digest('base64url');

/** Not the key that signs access tokens, so neither kind can pass for the other. */
const ownKey = (runtime: Runtime): Uint8Array =>
  createHash('sha256').update('subgraphs').update(runtime.use(secretKey)).digest();

/** The token is good for one body and one subgraph, for a minute. */
function sign(
  runtime: Runtime,
  { name, secret }: Destination,
  username: string,
  body: string,
): Promise<string> {
  return new SignJWT({ digest: digestOf(body) })
    .setProtectedHeader({ alg: 'HS256' })
    .setSubject(username)
    .setAudience(name)
    .setExpirationTime(`${TOKEN_SECONDS}s`)
    .sign(secret ? Buffer.from(secret) : runtime.use(ownKey));
}

export async function isFromGateway(
  runtime: Runtime,
  subgraph: string,
  authorization: string | undefined,
  body: Buffer,
): Promise<boolean> {
  const token = authorization?.replace(/^Bearer /, '') ?? '';
  const options = { audience: subgraph, algorithms: ['HS256'], requiredClaims: ['exp'] };
  const verified = await jwtVerify(token, runtime.use(ownKey), options).catch(() => undefined);
  return verified?.payload.digest === digestOf(body);
}

async function post(
  { runtime, caller, request }: Context,
  destination: Destination,
  { document, variables }: Operation,
): Promise<SubgraphAnswer> {
  const headers = (!destination.secret && request.http?.headers()) || {};
  const extensions = { caller, request: { ...request, http: undefined }, headers };
  const body = JSON.stringify({
    query: print(document),
    variables,
    extensions,
  } satisfies SubgraphRequest);
  const response = await fetch(destination.url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      authorization: `Bearer ${await sign(runtime, destination, caller.username, body)}`,
    },
    body,
    redirect: 'error',
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return (await response.json()) as SubgraphAnswer;
}

/** A subgraph that cannot be reached gives an error for its own fields, and no more. */
export async function callOverHttp(
  context: Context,
  destination: Destination,
  operation: Operation,
): Promise<ExecutionResult> {
  const { name, secret } = destination;
  try {
    const { data, errors, extensions } = await post(context, destination, operation);
    for (const [header, value] of (!secret && extensions?.headers) || [])
      context.request.http?.addHeader(header, value);
    return {
      data,
      errors: errors?.map(
        ({ message, path, extensions }) => new GraphQLError(message, { path, extensions }),
      ),
    };
  } catch (error) {
    context.runtime.log.error({ err: error, subgraph: name }, 'A subgraph cannot be reached');
    throw new PlinthError(
      'UNAVAILABLE',
      `The subgraph ${name} cannot be reached. Try again shortly.`,
    );
  }
}
