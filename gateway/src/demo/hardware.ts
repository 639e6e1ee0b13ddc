import type { Input } from '@plinth/kit';
import type { Role } from './plan.ts';
import { numbers, type Workshop } from './workshop.ts';

export interface Hardware {
  readonly manufacturer: string;
  readonly model: string;
  readonly color: string;
  readonly platform?: string;
  readonly units: number;
  /** Watts of each of its two power supplies, in use and at most. */
  readonly draw?: readonly [allocated: number, maximum: number];
  readonly management?: string;
  readonly interfaces?: readonly (readonly [prefix: string, count: number, type: string])[];
}

export const HARDWARE: Readonly<Record<Role, Hardware>> = {
  Router: {
    manufacturer: 'Juniper',
    model: 'MX204',
    color: '9c27b0',
    platform: 'Junos',
    units: 1,
    draw: [140, 280],
    management: 'fxp0',
    interfaces: [
      ['et-0/0/', 3, '100gbase-x-qsfp28'],
      ['xe-0/1/', 7, '10gbase-x-sfpp'],
    ],
  },
  'Spine switch': {
    manufacturer: 'Arista',
    model: '7050CX3-32S',
    color: '3f51b5',
    platform: 'EOS',
    units: 1,
    draw: [110, 320],
    management: 'Management1',
    interfaces: [['Ethernet', 32, '100gbase-x-qsfp28']],
  },
  'Leaf switch': {
    manufacturer: 'Arista',
    model: '7050SX3-48YC8',
    color: '2196f3',
    platform: 'EOS',
    units: 1,
    draw: [70, 300],
    management: 'Management1',
    interfaces: [
      ['Ethernet', 48, '25gbase-x-sfp28'],
      ['Ethernet', 8, '100gbase-x-qsfp28'],
    ],
  },
  'Access switch': {
    manufacturer: 'Juniper',
    model: 'EX3400-24P',
    color: '009688',
    platform: 'Junos',
    units: 1,
    draw: [150, 600],
    management: 'me0',
    interfaces: [
      ['ge-0/0/', 23, '1000base-t'],
      ['xe-0/2/', 3, '10gbase-x-sfpp'],
    ],
  },
  Server: {
    manufacturer: 'Dell',
    model: 'PowerEdge R760',
    color: '4caf50',
    platform: 'Debian',
    units: 2,
    draw: [290, 800],
    management: 'iDRAC',
    interfaces: [['eno', 2, '25gbase-x-sfp28']],
  },
  'Fibre panel': { manufacturer: 'Generic', model: '12-port LC panel', color: '9e9e9e', units: 1 },
  'Power strip': { manufacturer: 'Generic', model: '16-outlet PDU', color: 'ff9800', units: 0 },
};

const PANEL_PORTS = 12;
const OUTLETS = 16;

function interfacesOf({ interfaces = [], management }: Hardware): Input[] {
  const used = new Map<string, number>();
  const ports = interfaces.flatMap(([prefix, count, type]) => {
    const before = used.get(prefix) ?? 0;
    used.set(prefix, before + count);
    return numbers(count).map((number) => ({ name: `${prefix}${before + number}`, type }));
  });
  return management ? [...ports, { name: management, type: '1000base-t', mgmt_only: true }] : ports;
}

function suppliesOf({ draw }: Hardware): Input[] {
  if (!draw) return [];
  const [allocated_draw, maximum_draw] = draw;
  return ['PSU1', 'PSU2'].map((name) => ({
    name,
    type: 'iec-60320-c14',
    allocated_draw,
    maximum_draw,
  }));
}

async function addPassiveTemplates(shop: Workshop): Promise<void> {
  const panel = { device_type: { model: HARDWARE['Fibre panel'].model } };
  const trunk = await shop.addOne('dcim.rearporttemplate', {
    ...panel,
    name: 'Trunk',
    type: 'mpo',
    positions: PANEL_PORTS,
  });
  await shop.add(
    'dcim.frontporttemplate',
    numbers(PANEL_PORTS).map((number) => ({
      ...panel,
      name: `Port ${number}`,
      type: 'lc',
      rear_ports: [{ position: 1, rear_port: trunk, rear_port_position: number }],
    })),
  );
  const strip = { device_type: { model: HARDWARE['Power strip'].model } };
  const power_port = await shop.addOne('dcim.powerporttemplate', {
    ...strip,
    name: 'Inlet',
    type: 'iec-60309-p-n-e-6h',
  });
  await shop.add(
    'dcim.poweroutlettemplate',
    numbers(OUTLETS).map((number) => ({
      ...strip,
      name: `Outlet ${number}`,
      type: 'iec-60320-c13',
      power_port,
    })),
  );
}

export async function addHardware(shop: Workshop): Promise<void> {
  const all = Object.values(HARDWARE);
  const named = (names: (string | undefined)[]): Input[] =>
    [...new Set(names)].flatMap((name) => (name ? [{ name }] : []));
  await shop.add('dcim.manufacturer', named(all.map(({ manufacturer }) => manufacturer)));
  await shop.add('dcim.platform', named(all.map(({ platform }) => platform)));
  await shop.add(
    'dcim.devicerole',
    Object.entries(HARDWARE).map(([name, { color }]) => ({
      name,
      color,
      vm_role: name === 'Server',
    })),
  );
  await shop.add(
    'dcim.devicetype',
    all.map(({ manufacturer, model, units, draw }) => ({
      manufacturer: { name: manufacturer },
      model,
      u_height: units,
      is_full_depth: !!draw,
    })),
  );
  const forEach = (templatesOf: (hardware: Hardware) => Input[]): Input[] =>
    all.flatMap((hardware) =>
      templatesOf(hardware).map((one) => ({ ...one, device_type: { model: hardware.model } })),
    );
  await shop.add('dcim.interfacetemplate', forEach(interfacesOf));
  await shop.add('dcim.powerporttemplate', forEach(suppliesOf));
  await shop.add(
    'dcim.consoleporttemplate',
    forEach(({ management }) => (management ? [{ name: 'Console', type: 'rj-45' }] : [])),
  );
  await addPassiveTemplates(shop);
}
