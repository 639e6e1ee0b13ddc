import type { Subgraph } from '@plinth/kit';

export const identity: Subgraph = {
  name: 'identity',
  apps: ['users'],
};
