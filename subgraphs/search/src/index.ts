import type { Subgraph } from '@plinth/kit';

export const search: Subgraph = {
  name: 'search',
  apps: [],
};
