import { choices } from '../../declare/index.ts';

export const deviceAirflows = choices(
  'DeviceAirflow',
  [
    ['front-to-rear', 'Front to rear'],
    ['rear-to-front', 'Rear to front'],
    ['left-to-right', 'Left to right'],
    ['right-to-left', 'Right to left'],
    ['side-to-rear', 'Side to rear'],
    ['rear-to-side', 'Rear to side'],
    ['bottom-to-top', 'Bottom to top'],
    ['top-to-bottom', 'Top to bottom'],
    ['passive', 'Passive'],
    ['mixed', 'Mixed'],
  ],
  { prefix: 'AIRFLOW' },
);

export const deviceFaces = choices(
  'DeviceFace',
  [
    ['front', 'Front'],
    ['rear', 'Rear'],
  ],
  { prefix: 'FACE' },
);

export const deviceStatuses = choices(
  'DeviceStatus',
  [
    ['offline', 'Offline', { color: 'gray' }],
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['staged', 'Staged', { color: 'blue' }],
    ['failed', 'Failed', { color: 'red' }],
    ['inventory', 'Inventory', { color: 'purple' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
  ],
  { prefix: 'STATUS' },
);

export const inventoryItemStatuses = choices(
  'InventoryItemStatus',
  [
    ['offline', 'Offline', { color: 'gray' }],
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['staged', 'Staged', { color: 'blue' }],
    ['failed', 'Failed', { color: 'red' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
  ],
  { prefix: 'STATUS' },
);

export const locationStatuses = choices(
  'LocationStatus',
  [
    ['planned', 'Planned', { color: 'cyan' }],
    ['staging', 'Staging', { color: 'blue' }],
    ['active', 'Active', { color: 'green' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
    ['retired', 'Retired', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const moduleAirflows = choices('ModuleAirflow', [
  ['front-to-rear', 'Front to rear'],
  ['rear-to-front', 'Rear to front'],
  ['left-to-right', 'Left to right'],
  ['right-to-left', 'Right to left'],
  ['side-to-rear', 'Side to rear'],
  ['passive', 'Passive'],
]);

export const moduleStatuses = choices(
  'ModuleStatus',
  [
    ['offline', 'Offline', { color: 'gray' }],
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['staged', 'Staged', { color: 'blue' }],
    ['failed', 'Failed', { color: 'red' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
  ],
  { prefix: 'STATUS' },
);

export const siteStatuses = choices(
  'SiteStatus',
  [
    ['planned', 'Planned', { color: 'cyan' }],
    ['staging', 'Staging', { color: 'blue' }],
    ['active', 'Active', { color: 'green' }],
    ['decommissioning', 'Decommissioning', { color: 'yellow' }],
    ['retired', 'Retired', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);

export const subdeviceRoles = choices(
  'SubdeviceRole',
  [
    ['parent', 'Parent'],
    ['child', 'Child'],
  ],
  { prefix: 'ROLE' },
);

export const virtualDeviceContextStatuses = choices(
  'VirtualDeviceContextStatus',
  [
    ['active', 'Active', { color: 'green' }],
    ['planned', 'Planned', { color: 'cyan' }],
    ['offline', 'Offline', { color: 'red' }],
  ],
  { prefix: 'STATUS' },
);
