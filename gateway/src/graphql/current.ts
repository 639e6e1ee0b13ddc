import type { Runtime } from '@plinth/kit';
import { REMOTE_SUBGRAPHS, SUBGRAPH_URLS } from '../federation/settings.ts';
import { createGateway, type Gateway } from './gateway.ts';

const federated = new WeakMap<Runtime, Gateway>();

/** The gateway that a runtime's operations go through. */
export function gatewayOf(runtime: Runtime): Gateway {
  return federated.get(runtime) ?? createGateway(runtime.subgraphs);
}

/** Where settings put subgraphs in other processes, makes the runtime's gateway call them. */
export async function joinSubgraphs(runtime: Runtime): Promise<Gateway> {
  const { settings } = runtime;
  if (Object.keys(settings.get(SUBGRAPH_URLS)).length + settings.get(REMOTE_SUBGRAPHS).length > 0) {
    const { federate } = await import('../federation/index.ts');
    federated.set(runtime, await federate(runtime));
  }
  return gatewayOf(runtime);
}
