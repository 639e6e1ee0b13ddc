import {
  type Context,
  countRows,
  createObjects,
  type Input,
  type Model,
  models,
  takeLocks,
  writeTransaction,
} from 'plinth/plugin';
import { findArt, slugOf } from '../art/catalogue.ts';
import { deviceProfile, moduleProfile, mount, placement } from '../models.ts';
import { NESTED, PARTS, type Scenario, SCENARIOS } from './scenarios.ts';

const SITE = { name: 'Cabinet workshop', slug: 'cabinet-workshop' };
const [site, manufacturer] = [{ slug: SITE.slug }, { name: 'Generic' }];
const typeNamed = (model: string): Input => ({ manufacturer, model });
/** What a database may have already, and then keeps as it is. */
const SHARED: readonly (readonly [Model, Input])[] = [
  [models.manufacturer, { ...manufacturer, slug: 'generic' }],
  [models.deviceRole, { name: 'Enclosure', slug: 'enclosure', color: '607d8b' }],
  [models.deviceRole, { name: 'Panel device', slug: 'panel-device', color: '2196f3' }],
];
const SWITCH = 'Rail switch';
const SWITCH_PORTS = [0, 1].map((row) => ({
  type: 'zone',
  name_pattern: row ? 'eth[5-8]' : 'eth[1-4]',
  edge: row ? 'right' : 'left',
  start_mm: 34,
  pitch_mm: 11.5,
  count: 4,
  pin_width_mm: 14,
  pin_height_mm: 9,
}));

/** What to create, in the order in which objects can name each other. */
class Plan extends Map<Model, Input[]> {
  add(model: Model, ...inputs: Input[]): void {
    this.set(model, [...(this.get(model) ?? []), ...inputs]);
  }
}

function planTypes(plan: Plan): void {
  const hosts = [...SCENARIOS, ...NESTED];
  const inBays = (kind: string): string[] =>
    hosts
      .filter(({ bays }) => bays === kind)
      .flatMap(({ mounts }) => mounts.flatMap(([, ...runs]) => runs.map(([model]) => model)));
  const addType = (model: string, more: Input, profile: Input): void => {
    plan.add(models.deviceType, {
      ...typeNamed(model),
      slug: `generic-${slugOf(model)}`,
      u_height: 0,
      ...more,
    });
    plan.add(deviceProfile, {
      device_type: typeNamed(model),
      line_art: findArt(slugOf(model))?.key ?? '',
      ...profile,
    });
  };
  for (const [
    model,
    [mountable_on, footprint_primary, footprint_secondary = null],
  ] of Object.entries(PARTS)) {
    const profile = {
      mountable_on,
      footprint_primary,
      footprint_secondary,
      port_map: model === SWITCH ? SWITCH_PORTS : [],
    };
    if (inBays('module_bay').includes(model)) {
      plan.add(models.moduleType, typeNamed(model));
      plan.add(moduleProfile, {
        module_type: typeNamed(model),
        line_art: slugOf(model),
        ...profile,
      });
    } else
      addType(
        model,
        inBays('device_bay').includes(model) ? { subdevice_role: 'child' } : {},
        profile,
      );
  }
  for (const { name, units = 0, bays, interior } of hosts) {
    const profile = {
      hosts_mounts: true,
      internal_width_mm: interior[0],
      internal_height_mm: interior[1],
    };
    addType(
      name,
      { u_height: units, ...(bays === 'device_bay' && { subdevice_role: 'parent' }) },
      profile,
    );
  }
}

function planHosts(plan: Plan): void {
  const tallies = new Map<string, number>();
  const addDevice = (name: string, model: string, more?: Input): Input => {
    plan.add(models.device, {
      name,
      site,
      device_type: typeNamed(model),
      role: { name: more ? 'Enclosure' : 'Panel device' },
      ...more,
    });
    return { name, site };
  };
  const addPart = (model: string): Input => {
    const initials = model.replace(/(\w)\w*\W*/g, '$1').toUpperCase();
    tallies.set(initials, (tallies.get(initials) ?? 0) + 1);
    const device = addDevice(`${initials}${tallies.get(initials)}`, model);
    const nested = NESTED.find(({ name }) => name === model);
    if (nested) furnish(device, nested);
    for (let port = 1; model === SWITCH && port <= 8; port += 1)
      plan.add(models.deviceInterface, {
        device,
        name: `eth${port}`,
        type: '1000base-t',
        mark_connected: port <= 5,
        enabled: port % 4 !== 0,
      });
    return device;
  };
  const addTarget = (device: Input, { bays }: Scenario, model: string, slot: number): Input => {
    if (!bays) return { device: addPart(model) };
    const bay = { device, name: `Slot ${slot}` };
    if (bays === 'device_bay')
      plan.add(models.deviceBay, { ...bay, installed_device: model ? addPart(model) : null });
    else plan.add(models.moduleBay, bay);
    if (bays === 'module_bay' && model)
      plan.add(models.deviceModule, { device, module_bay: bay, module_type: typeNamed(model) });
    return { [bays]: bay };
  };
  function furnish(host_device: Input, scenario: Scenario): void {
    for (const [given, ...runs] of scenario.mounts) {
      plan.add(mount, { ...given, host_device });
      const [axis, gap] =
        given.mount_type === 'mounting_plate' ? ['position_x', 15] : ['position', 0];
      let [next, slot] = [1, 0];
      for (const [model, count, place = {}] of runs) {
        next = Number(place[axis] ?? next);
        for (let made = 0; made < count; made += 1) {
          const target = addTarget(host_device, scenario, model, ++slot);
          plan.add(placement, {
            mount: { host_device, name: given.name },
            ...target,
            ...place,
            [axis]: next,
          });
          next += Number(place.size ?? PARTS[model]?.[1] ?? 0) + gap;
        }
      }
    }
  }
  let top = 43;
  for (const scenario of SCENARIOS) {
    const racked = scenario.units && {
      rack: { site, name: 'Cabinets' },
      face: 'front',
      position: (top -= scenario.units),
    };
    furnish(addDevice(scenario.name, scenario.name, racked || {}), scenario);
  }
}

/** Adds the workshop, all or nothing. False if its site is already there. */
export function buildDemo(outer: Context): Promise<boolean> {
  return writeTransaction(outer, async (context) => {
    await takeLocks(context, ['cabinets-demo']);
    if (await countRows(context, models.site, { where: site })) return false;
    for (const [model, input] of SHARED)
      if ((await countRows(context, model, { where: { name: input.name } })) === 0)
        await createObjects(context, model, [input]);
    const { deviceType, moduleType, device, deviceInterface, deviceBay, moduleBay, deviceModule } =
      models;
    const order: Model[] = [
      models.site,
      models.rack,
      deviceType,
      moduleType,
      deviceProfile,
      moduleProfile,
      device,
      deviceInterface,
      deviceBay,
      moduleBay,
      deviceModule,
      mount,
      placement,
    ];
    const plan = new Plan(order.map((model) => [model, []]));
    plan.add(models.site, SITE);
    plan.add(models.rack, { site, name: 'Cabinets', u_height: 42 });
    planTypes(plan);
    planHosts(plan);
    for (const [model, inputs] of plan) await createObjects(context, model, inputs);
    return true;
  });
}
