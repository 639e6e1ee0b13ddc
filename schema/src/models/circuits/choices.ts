import { choices } from '../../declare/index.ts';

export const circuitPriorities = choices(
  'CircuitPriority',
  [
    ['primary', 'Primary'],
    ['secondary', 'Secondary'],
    ['tertiary', 'Tertiary'],
    ['inactive', 'Inactive'],
  ],
  { prefix: 'PRIORITY' },
);

export const circuitStatuses = choices(
  'CircuitStatus',
  [
    ['planned', 'Planned', { color: 'cyan' }],
    ['provisioning', 'Provisioning', { color: 'blue' }],
    ['active', 'Active', { color: 'green' }],
    ['offline', 'Offline', { color: 'red' }],
    ['deprovisioning', 'Deprovisioning', { color: 'yellow' }],
    ['decommissioned', 'Decommissioned', { color: 'gray' }],
  ],
  { enumName: 'status' },
);

export const circuitTerminationSides = choices(
  'CircuitTerminationSide',
  [
    ['A', 'A'],
    ['Z', 'Z'],
  ],
  { prefix: 'SIDE' },
);

export const virtualCircuitTerminationRoles = choices(
  'VirtualCircuitTerminationRole',
  [
    ['peer', 'Peer', { color: 'green' }],
    ['hub', 'Hub', { color: 'blue' }],
    ['spoke', 'Spoke', { color: 'orange' }],
  ],
  { prefix: 'ROLE' },
);
