import { HARDWARE } from './hardware.ts';
import {
  devicesOf,
  isDataCentre,
  racksOf,
  REGIONS,
  type SitePlan,
  SITES,
  TENANTS,
} from './plan.ts';
import { numbers, type Workshop } from './workshop.ts';

const CABLED = ['interface', 'frontport', 'rearport', 'powerport', 'poweroutlet'].map(
  (type) => `dcim.${type}`,
);

export async function addPlaces(shop: Workshop): Promise<void> {
  const group = await shop.addOne('tenancy.tenantgroup', { name: 'Business units' });
  await shop.add(
    'tenancy.tenant',
    TENANTS.map((name) => ({ name, group })),
  );
  await shop.add('extras.tag', [
    { name: 'Production', color: 'f44336' },
    { name: 'Monitored', color: '00bcd4' },
  ]);
  for (const [continent, countries] of Object.entries(REGIONS)) {
    const parent = await shop.addOne('dcim.region', { name: continent });
    await shop.add(
      'dcim.region',
      countries.map((name) => ({ name, parent })),
    );
  }
  await shop.add('dcim.sitegroup', [{ name: 'Data centres' }, { name: 'Offices' }]);
  await shop.add('dcim.rackrole', [
    { name: 'Network', color: '3f51b5' },
    { name: 'Compute', color: '4caf50' },
  ]);
  await shop.add('dcim.site', [
    ...SITES.map(({ name, kind, region, facts }) => ({
      ...facts,
      name,
      region: { name: region },
      group: { name: kind },
      tenant: { name: TENANTS[0] },
    })),
    { name: 'Bergen', status: 'planned', region: { name: 'Norway' }, group: { name: 'Offices' } },
  ]);
}

export async function addRacksAndDevices(shop: Workshop, plan: SitePlan): Promise<void> {
  const site = { name: plan.name };
  const location = await shop.addOne('dcim.location', {
    site,
    name: isDataCentre(plan) ? 'Hall 1' : 'Comms room',
  });
  await shop.add(
    'dcim.rack',
    racksOf(plan).map((name, at) => ({
      ...{ name, site, location },
      role: { name: at === 0 ? 'Network' : 'Compute' },
      u_height: isDataCentre(plan) ? 42 : 24,
    })),
  );
  const devices = await shop.add(
    'dcim.device',
    devicesOf(plan).map(({ name, role, rack, position }, at) => {
      const { model, platform } = HARDWARE[role];
      return {
        ...{
          name,
          site,
          location,
          rack: { name: rack },
          role: { name: role },
          device_type: { model },
        },
        ...(position && { position, face: 'front' }),
        ...(platform && { platform: { name: platform }, tags: [{ name: 'Monitored' }] }),
        tenant: { name: TENANTS[0] },
        serial: ((plan.number * 1000 + at) * 2_654_435).toString(36).toUpperCase(),
      };
    }),
  );
  await shop.notePorts(devices, CABLED);
  await shop.add(
    'dcim.powerpanel',
    numbers(2).map((side) => ({ site, location, name: `${plan.name} panel ${side}` })),
  );
}
