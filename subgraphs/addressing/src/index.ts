import type { Subgraph } from '@plinth/kit';

export const addressing: Subgraph = {
  name: 'addressing',
  apps: ['ipam', 'vpn'],
};
