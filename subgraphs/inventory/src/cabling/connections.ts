import { asSystem, cached, type Context, provide, type Provider } from '@plinth/kit';
import { type AnyRow, type Model, modelOf } from '@plinth/schema';
import { cable } from '@plinth/schema/models';
import { END_FIELDS, ENDS, portOf, terminationsOf } from './ends.ts';
import { CABLED_TYPES, ENDPOINT_TYPES, nodeOf, refOf } from './nodes.ts';
import { plantOf } from './plant.ts';
import { destinationsOf, pathsById, type StoredPath } from './stored-paths.ts';
import { peersOn } from './trace.ts';
import { virtualPeersOf } from './virtual-peers.ts';

/** The fields of a page ask for the same rows in the same tick, and so share one answer. */
function shared<T>(
  context: Context,
  what: string,
  ids: readonly unknown[],
  load: () => Promise<T>,
): Promise<T> {
  return cached(context, `${what} ${ids.join()}`, load);
}

async function peersOf(ports: readonly AnyRow[], context: Context, model: Model) {
  const plant = cached(context, plantOf, () => plantOf(context));
  return Promise.all(
    ports.map(async ({ id, cable_id, wireless_link_id }) => {
      const node = nodeOf(model.key, id);
      const link = (cable_id ?? wireless_link_id) ? await plant.linkAt(node) : undefined;
      return link ? peersOn(link, node).map(refOf) : [];
    }),
  );
}

function pathsOf(ports: readonly AnyRow[], context: Context): Promise<(StoredPath | undefined)[]> {
  const ids = ports.map((port) => port._path_id);
  return shared(context, 'paths', ids, async () => {
    const paths = await pathsById(context, ids);
    return ids.map((id) => paths.get(id));
  });
}

/** An interface that ends a virtual circuit reaches its peers there; any other, its path's end. */
async function endpointsOf(ports: readonly AnyRow[], context: Context, model: Model) {
  const ids = ports.map(({ id }) => id);
  const [paths, virtual] = await Promise.all([
    pathsOf(ports, context),
    model.relations.has('virtual_circuit_termination')
      ? shared(context, 'virtual peers', ids, () => virtualPeersOf(context, ids))
      : undefined,
  ]);
  return ids.map((id, place) => virtual?.get(id) ?? destinationsOf(paths[place]));
}

const endpoints = ENDPOINT_TYPES.map(modelOf);
const cabled = CABLED_TYPES.map(modelOf);
const LINKS = ['cable', 'wireless_link'];

export const connectionProviders: Provider[] = [
  provide(cabled, 'link_peers', LINKS, peersOf),
  // As in NetBox, the peer of a wireless link has no type here.
  provide(cabled, 'link_peers_type', LINKS, async (ports, ...rest) =>
    (await peersOf(ports, ...rest)).map(([peer], place) =>
      ports[place]?.cable_id && peer ? peer.type : null,
    ),
  ),
  provide(endpoints, 'connected_endpoints', ['_path'], endpointsOf),
  provide(endpoints, 'connected_endpoints_type', ['_path'], async (...batch) =>
    (await endpointsOf(...batch)).map((found) => found?.[0]?.type ?? null),
  ),
  provide(endpoints, 'connected_endpoints_reachable', ['_path'], async (ports, context) =>
    (await pathsOf(ports, context)).map((path) => !!path?.is_complete && path.is_active),
  ),
  ...ENDS.map((end) =>
    provide(cable, END_FIELDS[end], [], async (cables, context) => {
      const ids = cables.map(({ id }) => id);
      // Seeing a cable's ends takes no grant on terminations; each port is checked as it is loaded.
      const system = asSystem(context, 'the ends of visible cables');
      const found = await shared(context, 'ends', ids, () => terminationsOf(system, ids));
      return ids.map((id) =>
        (found.get(id) ?? [])
          .filter((one) => one.cable_end === end)
          .map(portOf)
          .map(refOf),
      );
    }),
  ),
];
