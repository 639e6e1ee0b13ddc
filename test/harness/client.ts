import type { Problem, Runtime } from '@plinth/kit';
import { type Model, modelOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { type Create, type Fields, sampleInput } from './samples.ts';
import { SAMPLE_PLAINTEXT, unlockSecrets } from './session-keys.ts';

export interface GraphqlAnswer {
  data?: any;
  errors?: { message: string; path?: unknown[]; extensions?: Fields }[];
}

export interface RestAnswer {
  status: number;
  headers: Headers;
  /** Parsed where it is JSON. */
  body: any;
}

/** The errors of a GraphQL answer. */
export class ApiError extends Error {
  readonly code: string | undefined;
  readonly problems: Problem[];

  constructor(readonly errors: NonNullable<GraphqlAnswer['errors']>) {
    super(errors.map(({ message }) => message).join('\n'));
    this.code = errors[0]?.extensions?.code;
    this.problems = errors.flatMap(({ extensions }) => extensions?.problems ?? []);
  }
}

export interface Session {
  readonly url: string;
  readonly runtime: Runtime;
}

/** One caller of the API. Its functions can be passed around on their own. */
export function createClient(
  session: Session,
  authorization: () => Promise<string | undefined>,
  createMissing?: Create,
) {
  async function rest(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<RestAnswer> {
    const credentials = await authorization();
    const verbatim = body instanceof FormData || typeof body === 'string';
    const sessionKey =
      JSON.stringify(body)?.includes(SAMPLE_PLAINTEXT) &&
      (await unlockSecrets(session.runtime, (...given) => rest('POST', ...given)));
    const response = await fetch(session.url + path, {
      method,
      redirect: 'manual',
      headers: {
        accept: 'application/json',
        ...(body !== undefined &&
          !(body instanceof FormData) && { 'content-type': 'application/json' }),
        ...(credentials && { authorization: credentials }),
        ...sessionKey,
        ...headers,
      },
      body: verbatim ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text && /[/+]json\b/.test(response.headers.get('content-type') ?? '');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  async function execute(query: string, variables?: Fields): Promise<GraphqlAnswer> {
    const { status, body } = await rest('POST', '/graphql/', { query, variables });
    if (body?.data === undefined && !body?.errors)
      throw new Error(`/graphql/ answered ${status}: ${JSON.stringify(body)}`);
    return body;
  }

  async function graphql(query: string, variables?: Fields): Promise<any> {
    const { data, errors } = await execute(query, variables);
    if (errors) throw new ApiError(errors);
    return data;
  }

  async function stored(key: string, id: number | string): Promise<Fields | undefined> {
    const table = sql.identifier(modelOf(key).table);
    return (await session.runtime.db.rows(sql`select * from ${table} where id = ${id}`))[0];
  }

  async function write(model: Model, action: string, input: Fields): Promise<Fields> {
    const { name, field } = model.graphql;
    const { written } = await graphql(
      `mutation ($input: [${name}Input!]!) { written: ${field}_${action}(input: $input) { id } }`,
      { input: [input] },
    );
    return (await stored(model.key, written[0].id))!;
  }

  const sample = (key: string, fields: Fields = {}): Promise<Fields> =>
    sampleInput(modelOf(key), fields, createMissing ?? create);

  const create: Create = async (key, fields) =>
    write(modelOf(key), 'create', await sample(key, fields));

  const update = (key: string, id: number | string, fields: Fields) =>
    write(modelOf(key), 'update', { ...fields, id });

  async function remove(key: string, ...ids: (number | string)[]) {
    const { field } = modelOf(key).graphql;
    await graphql(`mutation ($ids: [ID!]!) { ${field}_delete(ids: $ids) }`, { ids });
  }

  return { authorization, rest, execute, graphql, sample, create, update, remove, stored };
}

export type Client = ReturnType<typeof createClient>;
