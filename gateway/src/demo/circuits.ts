import { assignedTo } from './addressing.ts';
import { cable } from './cabling.ts';
import { isDataCentre, nameAt, type SitePlan, SITES } from './plan.ts';
import type { Port, Workshop } from './workshop.ts';

const KBPS_PER_GBPS = 1_000_000;

interface Line {
  readonly cid: string;
  readonly provider: string;
  readonly type: string;
  readonly gbps: number;
}

async function addCircuit(shop: Workshop, { cid, provider, type, gbps }: Line): Promise<number> {
  const names = { provider: { name: provider }, type: { name: type } };
  return shop.addOne('circuits.circuit', { cid, ...names, commit_rate: gbps * KBPS_PER_GBPS });
}

async function landAt(
  shop: Workshop,
  circuit: number,
  term_side: string,
  site: SitePlan,
  port: Port,
  address: string,
): Promise<void> {
  const object_id = await shop.addOne('circuits.circuittermination', {
    ...{ circuit, term_side, port_speed: 10 * KBPS_PER_GBPS },
    ...{ termination_type: 'dcim.site', termination_id: shop.idOf('dcim.site', site.name) },
  });
  await shop.addOne(
    'dcim.cable',
    cable(port, { object_type: 'circuits.circuittermination', object_id }, 15),
  );
  await shop.addOne('ipam.ipaddress', { address, ...assignedTo(port) });
}

/** Every site joins a carrier's network, and a wavelength links the two data centres. */
export async function addCircuits(shop: Workshop): Promise<void> {
  await shop.add('circuits.provider', [{ name: 'Meridian Carrier' }, { name: 'Deepwater Fibre' }]);
  await shop.add('circuits.circuittype', [{ name: 'IP VPN' }, { name: 'Wavelength' }]);
  const backbone = await shop.addOne('circuits.providernetwork', {
    name: 'Meridian backbone',
    provider: { name: 'Meridian Carrier' },
  });
  const link = (number: number): Promise<number> =>
    shop.addOne('ipam.prefix', { prefix: `198.51.100.${number}/31`, role: { name: 'WAN' } });

  for (const site of SITES) {
    const gbps = isDataCentre(site) ? 10 : 1;
    const circuit = await addCircuit(shop, {
      cid: `MC-${48_200 + site.number}`,
      provider: 'Meridian Carrier',
      type: 'IP VPN',
      gbps,
    });
    await link(site.number);
    await landAt(
      shop,
      circuit,
      'A',
      site,
      shop.port(nameAt(site, 'rtr', 1), 'xe-0/1/1'),
      `198.51.100.${site.number + 1}/31`,
    );
    await shop.addOne('circuits.circuittermination', {
      ...{ circuit, term_side: 'Z' },
      ...{ termination_type: 'circuits.providernetwork', termination_id: backbone },
    });
  }

  const wave = await addCircuit(shop, {
    cid: 'DF-W-0117',
    provider: 'Deepwater Fibre',
    type: 'Wavelength',
    gbps: 10,
  });
  await link(200);
  for (const [at, site] of SITES.filter(isDataCentre).entries())
    await landAt(
      shop,
      wave,
      at === 0 ? 'A' : 'Z',
      site,
      shop.port(nameAt(site, 'rtr', 2), 'xe-0/1/1'),
      `198.51.100.${200 + at}/31`,
    );
}
