import { allModels, type Model } from '@plinth/schema';
import { Answer, type Endpoint } from '../endpoint.ts';
import { endpointsOf } from '../type-endpoints.ts';
import { NETBOX_VERSION } from '../version.ts';
import { type Described, type Exchange, ownEndpoints } from './own-endpoints.ts';
import { ID_PARAMETER, listParameters, queryParameter, SHAPE_PARAMETERS } from './parameters.ts';
import { listOf, ref, type Schema, schemasOf, SHARED_SCHEMAS } from './schemas.ts';

const VERBS = {
  GET: 'retrieve',
  POST: 'create',
  PUT: 'update',
  PATCH: 'partial_update',
  DELETE: 'destroy',
  OPTIONS: 'options',
};

const contentOf = (
  schema?: Schema,
  types: readonly string[] = ['application/json'],
): Schema | undefined => schema && Object.fromEntries(types.map((type) => [type, { schema }]));

function exchangeOf(model: Model, { method, path }: Endpoint): Exchange {
  const { name } = model.graphql;
  const object = ref(name);
  const request = ref(method === 'PATCH' ? `Patched${name}Request` : `${name}Request`);
  if (path.includes('{id}')) {
    if (method === 'GET') return { parameters: SHAPE_PARAMETERS, response: object };
    return method === 'DELETE' ? { status: 204 } : { request, response: object };
  }
  if (method === 'GET')
    return {
      verb: 'list',
      parameters: listParameters(model),
      response: ref(`Paginated${name}List`),
    };
  const oneOrMany = (schema: Schema): Schema => ({ oneOf: [schema, listOf(schema)] });
  if (method === 'POST')
    return { request: oneOrMany(request), status: 201, response: oneOrMany(object) };
  const verb = `bulk_${VERBS[method]}`;
  if (method === 'DELETE') return { verb, request: listOf(ref('Identified')), status: 204 };
  return {
    verb,
    request: listOf({ allOf: [ref('Identified'), request] }),
    response: listOf(object),
  };
}

function operationOf(endpoint: Described, exchange: Exchange): Schema {
  const { method, path, summary } = endpoint;
  const { verb = VERBS[method], parameters = [], request, status = 200, response } = exchange;
  const words = path
    .split('/')
    .slice(2)
    .filter((word) => word && word !== '{id}')
    .map((word) => (word === '{slug}' ? 'named' : word));
  const own = Object.entries(endpoint.parameters ?? {}).map(([name, about]) =>
    queryParameter(name, about),
  );
  return {
    operationId: [...words, verb].join('_').replaceAll('-', '_'),
    summary,
    tags: words.slice(0, 1),
    parameters: [
      ...(path.includes('{id}') ? [ID_PARAMETER] : []),
      ...(path.includes('{slug}')
        ? [{ ...ID_PARAMETER, name: 'slug', schema: { type: 'string' } }]
        : []),
      ...parameters,
      ...own,
    ],
    security: exchange.security,
    requestBody: request && { content: contentOf(request, exchange.mediaTypes) },
    responses: {
      [status]: { description: 'Done.', content: contentOf(response) },
      '4XX': { description: 'Refused: messages by field for bad input, otherwise `detail`.' },
    },
  };
}

export function openApiDocument(actions: readonly Endpoint[]): Schema {
  const models = allModels().filter((model) => model.rest);
  const paths: Record<string, Record<string, Schema>> = {};
  const add = (endpoint: Described, exchange: Exchange): void => {
    (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] ??= operationOf(
      endpoint,
      exchange,
    );
  };
  for (const model of models) {
    for (const endpoint of endpointsOf(model))
      if (endpoint.method !== 'OPTIONS') add(endpoint, exchangeOf(model, endpoint));
  }
  for (const action of actions)
    add(action, { response: {}, request: action.method === 'GET' ? undefined : {} });
  for (const own of ownEndpoints()) add(...own);
  const token = {
    type: 'apiKey',
    in: 'header',
    name: 'Authorization',
    description: '`Bearer nbt_<key>.<secret>`, or `Token <key>` for a version 1 token.',
  };
  return {
    openapi: '3.0.3',
    info: { title: 'Plinth REST API', version: NETBOX_VERSION, license: { name: 'Apache-2.0' } },
    security: [{ token: [] }],
    paths: Object.fromEntries(Object.entries(paths).sort(([a], [b]) => (a < b ? -1 : 1))),
    components: {
      securitySchemes: { token },
      schemas: Object.assign({}, SHARED_SCHEMAS, ...models.map(schemasOf)) as Schema,
    },
  };
}

/** Needs no token: it describes the program, not the data. */
export function schemaEndpoint(actions: readonly Endpoint[]): Endpoint {
  let bytes: Buffer | undefined;
  return {
    method: 'GET',
    path: '/api/schema/',
    summary: 'The OpenAPI document.',
    answer() {
      bytes ??= Buffer.from(JSON.stringify(openApiDocument(actions)));
      return new Answer(200, bytes, { 'content-type': 'application/json' });
    },
  };
}
