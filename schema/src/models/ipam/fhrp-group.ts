import { sql, type SQL } from 'drizzle-orm';
import {
  bigInteger,
  choice,
  custom,
  defineModel,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { labelIn, qualified } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { fhrpGroupAuthTypes, fhrpGroupProtocols } from './choices.ts';

export const fhrpGroup = defineModel('ipam.fhrpgroup', {
  name: 'FHRP group',
  summary: 'Interfaces that share a virtual address through VRRP, HSRP or the like.',
  features: standardFeatures,
  fields: {
    name: text({ max: 100, searchWeight: 100 }),
    protocol: choice(fhrpGroupProtocols, {
      required: true,
      description: 'The redundancy protocol.',
    }),
    group_id: smallInteger({
      required: true,
      searchWeight: 2000,
      label: 'Group ID',
      description: 'Its number in the protocol.',
    }),
    auth_type: choice(fhrpGroupAuthTypes, { description: 'How its members authenticate.' }),
    auth_key: text({ max: 255, description: 'The key that they authenticate with.' }),
    ...primaryFields,
  },
  display: {
    uses: ['name', 'protocol', 'group_id'],
    value: async (row, read) =>
      qualified(
        `${row.name} ${labelIn(fhrpGroupProtocols, row.protocol)}: ${row.group_id}`.trim(),
        await read('ip_addresses'),
      ),
  },
  ordering: ['protocol', 'group_id'],
  naturalKey: ['protocol', 'group_id', 'name'],
  filters: {
    related_ip: custom(
      bigInteger(),
      (id) => ({
        ip_addresses: {
          $sql: (row: SQL) =>
            sql`exists (select from ipam_ipaddress other where other.id = ${id} and other.vrf_id is not distinct from ${row}.vrf_id and ${row}.address <<= other.address)`,
        },
      }),
      'The ID of an address in whose network and VRF it has an address.',
    ),
  },
  quickSearch: ['name', 'description', 'group_id'],
  brief: ['protocol', 'group_id', 'description'],
  searchShows: ['protocol', 'auth_type', 'description'],
  clone: ['protocol', 'auth_type', 'auth_key', 'description'],
  listColumns: ['group_id', 'protocol', 'name', 'auth_type', 'description'],
  rest: { plain: ['protocol', 'auth_type'], include: ['ip_addresses'] },
});
