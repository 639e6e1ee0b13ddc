import type { Input } from '@plinth/kit';
import { HARDWARE } from './hardware.ts';
import {
  devicesOf,
  isDataCentre,
  nameAt,
  racksOf,
  SERVER_RACKS,
  SERVERS_PER_RACK,
  type SitePlan,
} from './plan.ts';
import { numbers, type Port, type Workshop } from './workshop.ts';

const SINGLE_MODE = { type: 'smf-os2', color: 'ffeb3b' };
const DIRECT_ATTACH = { type: 'dac-passive', color: '111111' };
const SIDES = [1, 2];
const FIRST_LEAF_UPLINK = 49;
const FIRST_SPINE_UPLINK = 31;

export function cable(a: Port, b: Port, metres: number, look: Input = SINGLE_MODE): Input {
  return { a_terminations: [a], b_terminations: [b], length: metres, length_unit: 'm', ...look };
}

/** Every leaf reaches both spines through a pair of panels, and every server both leaves of its rack. */
function fabricCables(shop: Workshop, site: SitePlan): Input[] {
  const at = (what: string, number: number, port: string): Port =>
    shop.port(nameAt(site, what, number), port);
  const ofLeaf = (rack: number, side: number): Input[] => {
    const leaf = (rack - 1) * 2 + side;
    const uplinks = SIDES.flatMap((spine) => {
      const patch = `Port ${(side - 1) * 2 + spine}`;
      return [
        cable(
          at('leaf', leaf, `Ethernet${FIRST_LEAF_UPLINK + spine - 1}`),
          at('pp', rack, patch),
          1,
        ),
        cable(at('core-pp', rack, patch), at('spine', spine, `Ethernet${leaf}`), 2),
      ];
    });
    const servers = numbers(SERVERS_PER_RACK).map((slot) => {
      const server = at('srv', (rack - 1) * SERVERS_PER_RACK + slot, `eno${side}`);
      return cable(server, at('leaf', leaf, `Ethernet${slot}`), 3, DIRECT_ATTACH);
    });
    return [...uplinks, ...servers];
  };
  return [
    ...numbers(SERVER_RACKS).flatMap((rack) => [
      cable(at('pp', rack, 'Trunk'), at('core-pp', rack, 'Trunk'), 5 + rack * 2),
      ...SIDES.flatMap((side) => ofLeaf(rack, side)),
    ]),
    ...SIDES.flatMap((router) =>
      SIDES.map((spine) =>
        cable(
          at('rtr', router, `et-0/0/${spine}`),
          at('spine', spine, `Ethernet${FIRST_SPINE_UPLINK + router - 1}`),
          1,
          DIRECT_ATTACH,
        ),
      ),
    ),
  ];
}

function officeCables(shop: Workshop, site: SitePlan): Input[] {
  return SIDES.map((side) =>
    cable(
      shop.port(nameAt(site, 'rtr', 1), `xe-0/1/${5 + side}`),
      shop.port(nameAt(site, 'acc', side), 'xe-0/2/1'),
      1,
      DIRECT_ATTACH,
    ),
  );
}

/** Each rack has two feeds with a strip on each, and every device a supply on both strips. */
async function powerCables(shop: Workshop, site: SitePlan): Promise<Input[]> {
  const devices = devicesOf(site);
  const circuits = racksOf(site).flatMap((rack) => SIDES.map((side) => ({ rack, side })));
  const feeds = await shop.add(
    'dcim.powerfeed',
    circuits.map(({ rack, side }) => ({
      name: `${rack} ${side === 1 ? 'A' : 'B'}`,
      power_panel: { name: `${site.name} panel ${side}` },
      rack: { name: rack },
      type: side === 1 ? 'primary' : 'redundant',
      voltage: site.facts.time_zone.startsWith('Europe') ? 230 : 208,
      amperage: isDataCentre(site) ? 30 : 16,
    })),
  );
  return circuits.flatMap(({ rack, side }, at) => {
    const strip = nameAt(site, 'pdu', at + 1);
    const look = { type: 'power', color: side === 1 ? 'f44336' : '2196f3' };
    const powered = devices.filter((device) => device.rack === rack && HARDWARE[device.role].draw);
    return [
      cable(
        shop.port(strip, 'Inlet'),
        { object_type: 'dcim.powerfeed', object_id: feeds[at]!.id },
        3,
        look,
      ),
      ...powered.map(({ name }, outlet) =>
        cable(shop.port(name, `PSU${side}`), shop.port(strip, `Outlet ${outlet + 1}`), 1, look),
      ),
    ];
  });
}

export async function addCables(shop: Workshop, site: SitePlan): Promise<void> {
  const data = isDataCentre(site) ? fabricCables(shop, site) : officeCables(shop, site);
  await shop.add('dcim.cable', [...data, ...(await powerCables(shop, site))]);
}
