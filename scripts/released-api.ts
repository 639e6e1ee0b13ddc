import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  buildSchema,
  findBreakingChanges,
  type GraphQLSchema,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { createGateway } from '../gateway/src/graphql/gateway.ts';
import { installedPath } from '../gateway/src/installation.ts';
import { writtenEndpoints } from '../gateway/src/rest/index.ts';
import { openApiDocument } from '../gateway/src/rest/openapi/document.ts';
import { bundledSubgraphs } from '../gateway/src/subgraphs.ts';

/** What a program may rely on in an OpenAPI document, and what it is obliged to send. */
export interface RestFacts {
  readonly offers: readonly string[];
  readonly demands: readonly string[];
}

const PROSE = new Set([
  'description',
  'summary',
  'info',
  'tags',
  'maxLength',
  'minimum',
  'maximum',
]);

export function restFactsOf(document: object): RestFacts {
  const [offers, demands] = [[] as string[], [] as string[]];
  const walk = (value: unknown, path: string): void => {
    if (Array.isArray(value)) {
      // A list's order means nothing: parameters go by name, and the rest by their values.
      for (const item of value) walk(item, `${path}/${(item as { name?: string }).name ?? ''}`);
    } else if (typeof value === 'object' && value !== null) {
      for (const [key, item] of Object.entries(value))
        if (path.endsWith('/properties') || !PROSE.has(key)) walk(item, `${path}/${key}`);
    } else if (value !== undefined) {
      (/\/required\/?$/.test(path) ? demands : offers).push(`${path}=${String(value)}`);
    }
  };
  walk(document, '');
  return { offers: offers.sort(), demands: demands.sort() };
}

export function restBreaks(released: RestFacts, current: RestFacts): string[] {
  const [offered, demanded] = [new Set(current.offers), new Set(released.demands)];
  const ownerOf = (fact: string): string => fact.split('/').slice(0, 4).join('/');
  const known = new Set(released.offers.map(ownerOf));
  const added = current.demands.filter(
    (fact) => !demanded.has(fact) && fact.startsWith('/components') && known.has(ownerOf(fact)),
  );
  return [
    ...released.offers.filter((fact) => !offered.has(fact)).map((fact) => `Gone: ${fact}`),
    ...added.map((fact) => `New: ${fact}`),
  ];
}

const fileOf = (name: string): string => installedPath('schema', 'released', `${name}.gz`);
const read = (name: string): string => gunzipSync(readFileSync(fileOf(name))).toString();
const currentSchema = (): GraphQLSchema => createGateway(bundledSubgraphs).schema;
const currentRest = (): RestFacts => restFactsOf(openApiDocument(writtenEndpoints()));

/** Every way in which today's APIs would break a program that was written for the released ones. */
export function breaksSinceRelease(): string[] {
  const graphql = findBreakingChanges(buildSchema(read('schema.graphql')), currentSchema());
  return [
    ...graphql.map(({ description }) => description),
    ...restBreaks(JSON.parse(read('rest.json')) as RestFacts, currentRest()),
  ];
}

export function recordRelease(): void {
  writeFileSync(
    fileOf('schema.graphql'),
    gzipSync(printSchema(lexicographicSortSchema(currentSchema()))),
  );
  writeFileSync(fileOf('rest.json'), gzipSync(JSON.stringify(currentRest())));
}
