import { defineModel, link, linkToAny, smallInteger } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { fromParams } from '../common/graphql.ts';
import { deviceInterfaceFilters, interfaceHostFilters, INTERFACES } from '../common/interfaces.ts';

export const fhrpGroupAssignment = defineModel('ipam.fhrpgroupassignment', {
  name: 'FHRP group assignment',
  summary: 'Makes an interface a member of an FHRP group.',
  features: trackedFeatures,
  fields: {
    group: link('ipam.fhrpgroup', {
      required: true,
      onDelete: 'cascade',
      reverse: 'fhrpgroupassignment_set',
    }),
    interface: linkToAny(INTERFACES, {
      required: true,
      reverse: 'fhrp_group_assignments',
      union: 'FHRPGroupInterfaceType',
      description: 'The member.',
    }),
    priority: smallInteger({
      required: true,
      min: 0,
      max: 255,
      description: 'Its priority in the election of the active member.',
    }),
  },
  display: {
    uses: ['interface', 'group', 'priority'],
    async value({ priority }, read) {
      const [member, group] = await Promise.all([read('interface'), read('group')]);
      return `${member}: ${group} (${priority})`;
    },
  },
  ordering: ['-priority'],
  unique: [['interface', 'group']],
  filters: {
    ...interfaceHostFilters('interface_interface'),
    ...deviceInterfaceFilters('interface_interface'),
  },
  brief: ['group', 'interface_type', 'interface_id', 'priority'],
  clone: ['interface_type', 'interface_id'],
  changesRelateTo: 'interface',
  consolePath: false,
  graphql: {
    filters: {
      interface_id: { input: 'StrFilterLookup' },
      ...fromParams(['device', 'device_id', 'virtual_machine', 'virtual_machine_id'], '[String]'),
    },
  },
});
