import { choices } from '../../declare/index.ts';

export const rackAirflows = choices('RackAirflow', [
  ['front-to-rear', 'Front to rear'],
  ['rear-to-front', 'Rear to front'],
]);

export const rackDimensionUnits = choices(
  'RackDimensionUnit',
  [
    ['mm', 'Millimeters'],
    ['in', 'Inches'],
  ],
  { prefix: 'UNIT' },
);

export const rackFormFactors = choices(
  'RackFormFactor',
  [
    ['2-post-frame', '2-post frame'],
    ['4-post-frame', '4-post frame'],
    ['4-post-cabinet', '4-post cabinet'],
    ['wall-frame', 'Wall-mounted frame'],
    ['wall-frame-vertical', 'Wall-mounted frame (vertical)'],
    ['wall-cabinet', 'Wall-mounted cabinet'],
    ['wall-cabinet-vertical', 'Wall-mounted cabinet (vertical)'],
  ],
  { prefix: 'TYPE' },
);

export const rackReservationStatuses = choices(
  'RackReservationStatus',
  [
    ['pending', 'Pending', { color: 'cyan' }],
    ['active', 'Active', { color: 'green' }],
    ['stale', 'Stale', { color: 'orange' }],
  ],
  { prefix: 'STATUS' },
);

export const rackStatuses = choices(
  'RackStatus',
  [
    ['reserved', 'Reserved', { color: 'yellow' }],
    ['available', 'Available', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['active', 'Active', { color: 'blue' }],
    ['deprecated', 'Deprecated', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const rackWidths = choices(
  'RackWidth',
  [
    [10, '10 inches'],
    [19, '19 inches'],
    [21, '21 inches'],
    [23, '23 inches'],
  ],
  { prefix: 'WIDTH' },
);
