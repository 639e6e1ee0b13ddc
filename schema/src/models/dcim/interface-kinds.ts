import {
  bigInteger,
  choice,
  choices,
  custom,
  customList,
  text,
  type Where,
} from '../../declare/index.ts';
import { interfaceTypes } from './interface-types.ts';

export const VIRTUAL_INTERFACE_TYPES: readonly string[] = ['virtual', 'bridge', 'lag'];

export const WIRELESS_INTERFACE_TYPES: readonly string[] = interfaceTypes.options
  .filter(({ group }) => group === 'Wireless' || group === 'Cellular')
  .map(({ value }) => value);

export const interfaceKinds = choices(
  'InterfaceKind',
  [
    ['physical', 'Physical'],
    ['virtual', 'Virtual'],
    ['wireless', 'Wireless'],
  ],
  { prefix: 'KIND' },
);

const KINDS: Record<string, Where> = {
  physical: { $not: { type__in: [...VIRTUAL_INTERFACE_TYPES, ...WIRELESS_INTERFACE_TYPES] } },
  virtual: { type__in: VIRTUAL_INTERFACE_TYPES },
  wireless: { type__in: WIRELESS_INTERFACE_TYPES },
};

export const interfaceKindFilter = custom(
  choice(interfaceKinds),
  (kind) => KINDS[kind] ?? [],
  'Whether its type is physical, virtual or wireless.',
);

function inChassisOf(field: string, values: unknown[]): Where {
  return [
    { [`device__${field}__in`]: values },
    { mgmt_only: false, [`device__virtual_chassis__members__${field}__in`]: values },
  ];
}

function withMasterOf(field: string, values: unknown[]): Where {
  return [
    { [`device__${field}__in`]: values },
    { mgmt_only: false, [`device__virtual_chassis__master__${field}__in`]: values },
  ];
}

const MEMBER =
  'A device: its interfaces, and those of its virtual chassis that are not for management.';
const MASTER =
  'A device: its interfaces, and if it is master of a virtual chassis, those of its members that are not for management.';

export const chassisFilters = {
  virtual_chassis_member: customList(text(), (names) => inChassisOf('name', names), MEMBER),
  virtual_chassis_member_id: customList(bigInteger(), (ids) => inChassisOf('id', ids), MEMBER),
  virtual_chassis_member_or_master: customList(
    text(),
    (names) => withMasterOf('name', names),
    MASTER,
  ),
  virtual_chassis_member_or_master_id: customList(
    bigInteger(),
    (ids) => withMasterOf('id', ids),
    MASTER,
  ),
};
