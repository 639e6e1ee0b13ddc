import {
  asSystem,
  type Context,
  type Database,
  PlinthError,
  pluginsOf,
  takeLocks,
  writeTransaction,
} from '@plinth/kit';
import { allModels } from '@plinth/schema';
import { countRows } from '../database/contents.ts';
import { addAddressSpace, addSiteAddressing } from './addressing.ts';
import { addCables } from './cabling.ts';
import { addCircuits } from './circuits.ts';
import { addHardware } from './hardware.ts';
import { addPlaces, addRacksAndDevices } from './places.ts';
import { SITES } from './plan.ts';
import { addVirtualMachines } from './virtual-machines.ts';
import { Workshop } from './workshop.ts';

const NETWORK_APPS = ['circuits', 'dcim', 'ipam', 'tenancy', 'virtualization', 'vpn', 'wireless'];

/** Whether any part of a network is recorded. Users and their settings do not count. */
export async function holdsNetwork(db: Database): Promise<boolean> {
  const models = allModels().filter(({ app }) => NETWORK_APPS.includes(app));
  return Object.keys(await countRows(db, models)).length > 0;
}

/**
 * Records the network of an imaginary freight company, all or nothing, in the name of the context's
 * user. It asks for no permission: the caller decides who may.
 */
export async function loadDemo(
  caller: Context,
  report: (step: string) => void = () => {},
): Promise<void> {
  await writeTransaction(asSystem(caller, 'loading the demo'), async (context) => {
    await takeLocks(context, ['demo']);
    if (await holdsNetwork(context.db))
      throw new PlinthError(
        'CONFLICT',
        'The demo needs an empty database, and this one holds a network.',
      );
    const shop = new Workshop(context);
    report('Adding places and hardware');
    await addPlaces(shop);
    await addHardware(shop);
    await addAddressSpace(shop);
    for (const site of SITES) {
      report(`Building ${site.name}`);
      await addRacksAndDevices(shop, site);
      await addCables(shop, site);
      await addSiteAddressing(shop, site);
    }
    report('Adding circuits and virtual machines');
    await addCircuits(shop);
    await addVirtualMachines(shop);
    for (const plugin of pluginsOf(context.runtime)) await plugin.demo?.(context);
  });
}
