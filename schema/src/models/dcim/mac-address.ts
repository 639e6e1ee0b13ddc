import { sql } from 'drizzle-orm';
import {
  boolean,
  byLink,
  defineModel,
  macAddress as macAddressField,
  flag,
  linkToAny,
  writeOnly,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { fromParams } from '../common/graphql.ts';
import { deviceInterfaceFilters, interfaceHostFilters, INTERFACES } from '../common/interfaces.ts';

export const macAddress = defineModel('dcim.macaddress', {
  name: 'MAC address',
  summary: 'A hardware address, and the interface that has it.',
  features: standardFeatures,
  plentiful: true,
  fields: {
    mac_address: macAddressField({
      required: true,
      searchWeight: 100,
      index: true,
      description: 'The address, in any usual spelling.',
    }),
    assigned_object: linkToAny(INTERFACES, {
      reverse: 'mac_addresses',
      union: 'MACAddressAssignmentType',
      description: 'The interface that has it.',
    }),
    is_primary: writeOnly(boolean({ nullable: true }), {
      label: 'Primary',
      description: 'Makes it the primary address of its interface, or ends that.',
    }),
    ...primaryFields,
  },
  display: 'mac_address',
  ordering: ['mac_address'],
  naturalKey: ['mac_address', 'assigned_object'],
  handle: 'mac_address',
  filters: {
    ...interfaceHostFilters(),
    ...deviceInterfaceFilters(),
    assigned: flag({ assigned_object_id__isnull: false }, 'Whether an interface has it.'),
    primary: flag(
      {
        $sql: (row) =>
          sql`${row}.id in (select primary_mac_address_id from dcim_interface where primary_mac_address_id is not null union all select primary_mac_address_id from virtualization_vminterface where primary_mac_address_id is not null)`,
      },
      'Whether it is the primary address of its interface.',
    ),
    ...byLink('interface', 'interface', 'name'),
    ...byLink('vminterface', 'vminterface', 'name'),
  },
  quickSearch: ['mac_address', 'description'],
  brief: ['mac_address', 'description'],
  searchShows: ['assigned_object', 'description'],
  listColumns: ['mac_address', 'assigned_object', 'description'],
  changesRelateTo: 'assigned_object',
  rest: { ignored: ['is_primary'] },
  graphql: { filters: fromParams(['assigned', 'primary']) },
});
