import type { Feature } from '@console';

export default {
  panels: [
    {
      on: [
        'dcim.device',
        'dcim.interface',
        'dcim.powerpanel',
        'dcim.rack',
        'dcim.virtualchassis',
        'circuits.circuit',
        'ipam.vlan',
        'ipam.fhrpgroup',
        'virtualization.virtualmachine',
        'virtualization.vminterface',
        'vpn.tunnel',
      ],
      shows: ['termination_a', 'termination_z'],
      place: 'main',
      order: 50,
      component: () => import('./glances.tsx'),
    },
  ],
} satisfies Feature;
