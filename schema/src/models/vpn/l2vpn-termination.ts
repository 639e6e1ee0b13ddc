import { by, byLink, defineModel, link, linkToAny, via } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { INTERFACES } from '../common/interfaces.ts';

export const l2vpnTermination = defineModel('vpn.l2vpntermination', {
  name: 'L2VPN termination',
  summary: 'Attaches an interface or VLAN to an L2VPN.',
  features: standardFeatures,
  fields: {
    l2vpn: link('vpn.l2vpn', { required: true, onDelete: 'cascade', reverse: 'terminations' }),
    assigned_object: linkToAny([...INTERFACES, 'ipam.vlan'], {
      required: true,
      reverse: 'l2vpn_terminations',
      union: 'L2VPNAssignmentType',
      description: 'The interface or VLAN that is attached.',
    }),
    site: via(['vlan__site', 'interface__device__site', 'vminterface__virtual_machine__site']),
  },
  display: {
    uses: ['assigned_object', 'l2vpn'],
    async value(_, read) {
      return (await Promise.all([read('assigned_object'), read('l2vpn')])).join(' <> ');
    },
  },
  ordering: ['l2vpn'],
  unique: [['assigned_object']],
  filters: {
    ...byLink('region', 'site__region'),
    ...byLink('device', 'interface__device', 'name'),
    ...byLink('virtual_machine', 'vminterface__virtual_machine', 'name'),
    ...byLink('interface', 'interface', 'name'),
    ...byLink('vminterface', 'vminterface', 'name'),
    ...byLink('vlan', 'vlan', 'name'),
    vlan_vid: by('vlan__vid'),
  },
  quickSearch: ['l2vpn__name'],
  brief: ['l2vpn'],
  clone: ['l2vpn'],
  listColumns: ['l2vpn', 'assigned_object', 'site'],
  changesRelateTo: 'l2vpn',
  graphql: { filters: { assigned_object_id: { input: 'IntegerLookup' } } },
});
