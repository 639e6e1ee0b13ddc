import type { Subgraph } from '@plinth/kit';
import { CircuitResolver } from './circuits/resolver.ts';
import { circuitHooks } from './circuits/rules.ts';
import { dcim } from './dcim.ts';
import { virtualizationHooks } from './virtualization/index.ts';
import { wirelessHooks } from './wireless/rules.ts';

export const inventory: Subgraph = {
  name: 'inventory',
  apps: ['dcim', 'circuits', 'virtualization', 'wireless', 'tenancy'],
  ...dcim,
  resolvers: [...dcim.resolvers, CircuitResolver],
  hooks: [...dcim.hooks, ...circuitHooks, ...virtualizationHooks, ...wirelessHooks],
};
