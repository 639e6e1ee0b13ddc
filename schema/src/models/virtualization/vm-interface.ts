import { boolean, byLink, choice, defineModel, integer, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import {
  addressedFields,
  interfaceFilters,
  interfaceOrdering,
  vlanFields,
} from '../common/interfaces.ts';
import { interfaceModes } from '../dcim/interface-choices.ts';

export const vmInterface = defineModel('virtualization.vminterface', {
  name: 'VM interface',
  summary: 'A network interface of a virtual machine.',
  features: standardFeatures,
  plentiful: true,
  fields: {
    name: text({ required: true, max: 64, searchWeight: 100 }),
    virtual_machine: link('virtualization.virtualmachine', {
      required: true,
      onDelete: 'cascade',
      reverse: 'interfaces',
    }),
    enabled: boolean({ default: true }),
    parent: link('virtualization.vminterface', {
      onDelete: 'restrict',
      reverse: 'child_interfaces',
      narrowBy: { virtual_machine_id: 'virtual_machine' },
    }),
    bridge: link('virtualization.vminterface', {
      onDelete: 'clear',
      reverse: 'bridge_interfaces',
      narrowBy: { virtual_machine_id: 'virtual_machine' },
    }),
    mtu: integer({ min: 1, max: 65536, searchWeight: 2000 }),
    ...addressedFields,
    description: text({ max: 200, searchWeight: 500 }),
    mode: choice(interfaceModes),
    ...vlanFields('vminterfaces', { available_on_virtualmachine: 'virtual_machine' }),
    vlan_translation_policy: link('ipam.vlantranslationpolicy'),
    vrf: link('ipam.vrf', { onDelete: 'clear', reverse: 'vminterfaces' }),
    owner: link('users.owner'),
  },
  ordering: ['virtual_machine', ...interfaceOrdering],
  unique: [['virtual_machine', 'name']],
  filters: { ...interfaceFilters, ...byLink('cluster', 'virtual_machine__cluster', 'name') },
  brief: ['virtual_machine', 'name', 'description'],
  searchShows: ['virtual_machine', 'description'],
  listColumns: ['name', 'virtual_machine', 'enabled', 'mac_address', 'mtu', 'mode', 'description'],
  changesRelateTo: 'virtual_machine',
  rest: { path: '/api/virtualization/interfaces/', include: ['mac_addresses'] },
});
