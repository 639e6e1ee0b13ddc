import type { Feature, ObjectType, Tab } from '@console';
import { can } from '../../catalog/catalog.ts';
import { CIRCUIT_ENDS } from './circuit-ends.tsx';
import { ConnectionCell } from './connection-cell.tsx';
import { ENDPOINTS, PORTS } from './port-types.ts';

const HOLDERS = ['dcim.device', 'dcim.rack', 'dcim.location', 'dcim.site'];
const PASS_THROUGH = [
  'dcim.frontport',
  'dcim.rearport',
  'dcim.frontporttemplate',
  'dcim.rearporttemplate',
];

const among =
  (keys: readonly string[], needs: string) =>
  (type: ObjectType): boolean =>
    keys.includes(type.key) && can('view', needs);

const portTab = (holder: string, port: string, name: string, label: string): Tab => ({
  on: among([holder], port),
  ...{ name, label, replaces: port, onlyIfAny: true, order: 50 },
  component: () => import('./ports-tab.tsx').then(({ portsTab }) => ({ default: portsTab(port) })),
});

const terminations = () => import('./terminations-control.tsx');
const mappings = () => import('./mappings-control.tsx');

export default {
  tabs: [
    portTab('dcim.device', 'dcim.interface', 'interfaces', 'Interfaces'),
    portTab('dcim.device', 'dcim.frontport', 'front-ports', 'Front ports'),
    portTab('dcim.device', 'dcim.rearport', 'rear-ports', 'Rear ports'),
    portTab('dcim.device', 'dcim.consoleport', 'console-ports', 'Console ports'),
    portTab(
      'dcim.device',
      'dcim.consoleserverport',
      'console-server-ports',
      'Console server ports',
    ),
    portTab('dcim.device', 'dcim.powerport', 'power-ports', 'Power ports'),
    portTab('dcim.device', 'dcim.poweroutlet', 'power-outlets', 'Power outlets'),
    portTab('dcim.powerpanel', 'dcim.powerfeed', 'power-feeds', 'Power feeds'),
    portTab('circuits.circuit', 'circuits.circuittermination', 'terminations', 'Terminations'),
    portTab(
      'virtualization.virtualmachine',
      'virtualization.vminterface',
      'interfaces',
      'Interfaces',
    ),
    {
      on: [...PORTS, 'dcim.cable'],
      name: 'trace',
      label: 'Trace',
      replaces: 'dcim.cabletermination',
      counted: false,
      order: 40,
      component: () => import('./trace.tsx'),
    },
    {
      on: among(['dcim.site'], 'dcim.interface'),
      name: 'topology',
      label: 'Topology',
      order: 50,
      component: () => import('./topology.tsx'),
    },
    {
      on: among(HOLDERS, 'dcim.cable'),
      name: 'cables',
      label: 'Cables',
      replaces: 'dcim.cabletermination',
      counted: false,
      component: () => import('./cables-tab.tsx'),
    },
    {
      on: ['dcim.cable', 'dcim.device', 'dcim.powerpanel', 'dcim.powerfeed'],
      name: 'impact',
      label: 'Impact',
      order: 200,
      component: () => import('./impact.tsx'),
    },
  ],
  panels: [
    {
      on: [...PORTS, 'dcim.cable'],
      order: 40,
      shows: [
        'cable_end',
        'cable_connector',
        'cable_positions',
        'link_peers',
        'connected_endpoints_reachable',
      ],
      component: () => import('./connection-panel.tsx'),
    },
    {
      on: ['dcim.powerfeed', 'dcim.powerport'],
      order: 45,
      component: () => import('./power-draw.tsx'),
    },
  ],
  columns: [
    ...CIRCUIT_ENDS,
    {
      on: ENDPOINTS,
      name: 'connection',
      label: 'Connected to',
      from: ['connected_endpoints', 'link_peers'],
      asks: () => 'cable_id',
      cell: ConnectionCell,
    },
  ],
  controls: [
    { on: ['dcim.cable'], field: 'a_terminations', component: terminations },
    { on: ['dcim.cable'], field: 'b_terminations', component: terminations },
    { on: PASS_THROUGH, field: 'rear_ports', component: mappings },
    { on: PASS_THROUGH, field: 'front_ports', component: mappings },
    { on: PASS_THROUGH, field: 'rear_port' },
    { on: PASS_THROUGH, field: 'rear_port_position' },
  ],
} satisfies Feature;
