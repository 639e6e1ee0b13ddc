import type { Subgraph } from '@plinth/kit';

export const automation: Subgraph = {
  name: 'automation',
  apps: ['extras', 'core'],
};
