import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buildJoinedSchema, type Context, type Runtime } from '@plinth/kit';
import {
  type DocumentNode,
  getOperationAST,
  OperationTypeNode,
  print,
  printSchema,
  validate,
} from 'graphql';
import { createGateway, type Gateway, gatewayOver } from '../graphql/gateway.ts';
import { installedPath } from '../installation.ts';
import { OperatorError } from '../operator-error.ts';
import { hasBundledPlugins } from '../subgraphs.ts';
import { composeSupergraph } from './compose.ts';
import { type Remote, remotesOf } from './remote.ts';
import { SUBGRAPH_URLS } from './settings.ts';
import { type CallSubgraph, federatedGateway } from './stitch.ts';
import { subgraphSchema } from './subgraph-schema.ts';
import { callOverHttp } from './transport.ts';

/** The one that the build composed, or for other plugins and services one that is kept in the data folder. */
async function supergraphOf(
  { subgraphs, dataDir }: Runtime,
  remotes: readonly Remote[],
): Promise<string> {
  if (hasBundledPlugins && remotes.length === 0)
    return readFile(installedPath('schema', 'supergraph.graphql'), 'utf8');
  const parts = [
    printSchema(createGateway(subgraphs).schema),
    ...remotes.map(({ name, typeDefs }) => name + print(typeDefs)),
  ];
  const file = join(
    dataDir,
    'cache',
    `supergraph-${createHash('sha256').update(parts.join()).digest('hex').slice(0, 32)}.graphql`,
  );
  return readFile(file, 'utf8').catch(async () => {
    const composed = composeSupergraph(subgraphs, remotes);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(`${file}.${process.pid}`, composed);
    await rename(`${file}.${process.pid}`, file);
    return composed;
  });
}

function callerOf({ subgraphs, settings }: Runtime, remotes: readonly Remote[]): CallSubgraph {
  const urls = settings.get(SUBGRAPH_URLS);
  const names = subgraphs.map(({ name }) => name);
  const unknown = Object.keys(urls).find((name) => !names.includes(name));
  if (unknown)
    throw new OperatorError(
      `${SUBGRAPH_URLS.name}: there is no subgraph "${unknown}". They are ${names.join(', ')}.`,
    );
  const inMemory = new Map<string, Gateway>();
  return async (name, context, operation) => {
    const remote = remotes.find((one) => one.name === name);
    // A service may add fields to our types, which no root field's rule would cover.
    await remote?.guard(context, {});
    const destination =
      remote ??
      (urls[name] && {
        name,
        url: new URL(`subgraphs/${name}`, `${urls[name]}/`.replace(/\/+$/, '/')).href,
      });
    if (destination) return callOverHttp(context, destination, operation);
    if (!inMemory.has(name))
      inMemory.set(name, gatewayOver(subgraphSchema(buildJoinedSchema(subgraphs), name)));
    return inMemory.get(name)!.run(context, operation);
  };
}

/**
 * The gateway for subgraphs that run elsewhere. What cannot leave this process stays on the joined
 * schema: work inside a transaction, subscriptions, and what needs no other process at all.
 */
export async function federate(runtime: Runtime): Promise<Gateway> {
  const remotes = await remotesOf(runtime);
  const local = createGateway(runtime.subgraphs);
  const supergraph = await supergraphOf(runtime, remotes);
  const stitched = federatedGateway(
    supergraph,
    runtime.subgraphs,
    callerOf(runtime, remotes),
    remotes,
  );
  const isSplit = Object.keys(runtime.settings.get(SUBGRAPH_URLS)).length > 0;
  const staysHere = ({ db, system }: Context): boolean => db.inTransaction || system !== undefined;

  /** Introspection must show the fields of other services too. */
  function needsNoOtherProcess(document: DocumentNode): boolean {
    if (getOperationAST(document)?.operation === OperationTypeNode.SUBSCRIPTION) return true;
    return (
      !isSplit &&
      !/__(schema|type)\b/.test(print(document)) &&
      validate(local.schema, document).length === 0
    );
  }
  const known = new WeakMap<DocumentNode, boolean>();

  return {
    schema: local.schema,
    faultsOf(context, document) {
      const faults = local.faultsOf(context, document);
      return faults.length === 0 || staysHere(context)
        ? faults
        : stitched.faultsOf(context, document);
    },
    run(context, operation) {
      const { document } = operation;
      if (!known.has(document)) known.set(document, needsNoOtherProcess(document));
      return (staysHere(context) || known.get(document) ? local : stitched).run(context, operation);
    },
    execute: (context, ...operation) =>
      (staysHere(context) || !isSplit ? local : stitched).execute(context, ...operation),
  };
}
