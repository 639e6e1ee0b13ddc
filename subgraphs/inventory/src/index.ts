import type { Subgraph } from '@plinth/kit';

export const inventory: Subgraph = {
  name: 'inventory',
  apps: ['dcim', 'circuits', 'virtualization', 'wireless', 'tenancy'],
};
