import { choices } from '../../declare/index.ts';

export const clusterStatuses = choices(
  'ClusterStatus',
  [
    ['planned', 'Planned', { color: 'cyan' }],
    ['staging', 'Staging', { color: 'blue' }],
    ['active', 'Active', { color: 'green' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
    ['offline', 'Offline', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const startOnBootModes = choices(
  'VirtualMachineStartOnBoot',
  [
    ['on', 'On', { color: 'green' }],
    ['off', 'Off', { color: 'gray' }],
    ['laststate', 'Last State', { color: 'cyan' }],
  ],
  { prefix: 'START_ON_BOOT' },
);

export const virtualMachineStatuses = choices(
  'VirtualMachineStatus',
  [
    ['offline', 'Offline', { color: 'gray' }],
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['staged', 'Staged', { color: 'blue' }],
    ['failed', 'Failed', { color: 'red' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
    ['paused', 'Paused', { color: 'orange' }],
  ],
  { prefix: 'STATUS' },
);
