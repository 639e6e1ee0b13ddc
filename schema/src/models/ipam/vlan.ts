import {
  by,
  byLink,
  choice,
  count,
  defineModel,
  link,
  smallInteger,
  text,
  via,
} from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { siteFilters } from '../common/places.ts';
import { vlanQinqRoles, vlanStatuses } from './choices.ts';
import { vlanAvailabilityFilters } from './vlan-availability.ts';

export const vlan = defineModel('ipam.vlan', {
  name: 'VLAN',
  summary: 'A layer 2 network with an 802.1Q number.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 64, searchWeight: 100 }),
    site: link('dcim.site', { reverse: 'vlans' }),
    group: link('ipam.vlangroup', { reverse: 'vlans' }),
    vid: smallInteger({
      required: true,
      min: 1,
      max: 4094,
      searchWeight: 100,
      description: 'Its 802.1Q number.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'vlans' }),
    status: choice(vlanStatuses, { default: 'active' }),
    role: link('ipam.role', { onDelete: 'clear', reverse: 'vlans' }),
    qinq_role: choice(vlanQinqRoles, {
      description: 'Whether it is a service or a customer VLAN in Q-in-Q.',
    }),
    qinq_svlan: link('ipam.vlan', {
      reverse: 'qinq_cvlans',
      description: 'The service VLAN that carries this customer VLAN.',
    }),
    ...primaryFields,
    l2vpn_termination: via('l2vpn_terminations', { many: false, rest: true }),
    prefix_count: count('prefixes'),
  },
  display: withNote('name', 'vid'),
  ordering: ['site', 'group', 'vid'],
  unique: [
    ['group', 'vid'],
    ['group', 'name'],
    ['qinq_svlan', 'vid'],
    ['qinq_svlan', 'name'],
  ],
  naturalKey: ['site', 'group', 'qinq_svlan', 'vid'],
  filters: {
    ...vlanAvailabilityFilters,
    interface_id: by(['interfaces_as_tagged', 'interfaces_as_untagged']),
    vminterface_id: by(['vminterfaces_as_tagged', 'vminterfaces_as_untagged']),
    ...siteFilters('site'),
    qinq_svlan_vid: by('qinq_svlan__vid'),
    ...byLink('l2vpn', 'l2vpn_terminations__l2vpn', 'identifier'),
  },
  quickSearch: (term) => [
    ...containing(term, ['name', 'description']),
    /^\d{1,4}$/.test(term) ? { vid: term } : [],
  ],
  brief: ['vid', 'name', 'description'],
  searchShows: ['site', 'group', 'tenant', 'status', 'role', 'description'],
  clone: ['site', 'group', 'tenant', 'status', 'role', 'description', 'qinq_role', 'qinq_svlan'],
  listColumns: ['vid', 'name', 'site', 'group', 'tenant', 'status', 'role', 'description'],
});
