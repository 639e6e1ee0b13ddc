import { choices } from '../../declare/index.ts';

export const powerFeedPhases = choices(
  'PowerFeedPhase',
  [
    ['single-phase', 'Single phase'],
    ['three-phase', 'Three-phase'],
  ],
  { prefix: 'PHASE' },
);

export const powerFeedStatuses = choices(
  'PowerFeedStatus',
  [
    ['offline', 'Offline', { color: 'gray' }],
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'blue' }],
    ['failed', 'Failed', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const powerFeedSupplies = choices(
  'PowerFeedSupply',
  [
    ['ac', 'AC'],
    ['dc', 'DC'],
  ],
  { prefix: 'SUPPLY' },
);

export const powerFeedTypes = choices(
  'PowerFeedType',
  [
    ['primary', 'Primary', { color: 'green' }],
    ['redundant', 'Redundant', { color: 'cyan' }],
  ],
  { prefix: 'TYPE' },
);

export const powerOutletFeedLegs = choices(
  'PowerOutletFeedLeg',
  [
    ['A', 'A'],
    ['B', 'B'],
    ['C', 'C'],
  ],
  { prefix: 'FEED_LEG' },
);

export const powerOutletStatuses = choices(
  'PowerOutletStatus',
  [
    ['enabled', 'Enabled', { color: 'green' }],
    ['disabled', 'Disabled', { color: 'red' }],
    ['faulty', 'Faulty', { color: 'gray' }],
  ],
  { prefix: 'STATUS' },
);
