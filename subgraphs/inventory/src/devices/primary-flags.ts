import { effect, grantOf, rowsById, type Tools, updateObjects, type WriteHook } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import {
  device,
  deviceInterface,
  ipAddress,
  macAddress,
  virtualMachine,
  vmInterface,
} from '@plinth/schema/models';

/** For addresses on one type of interface: whose link a flag sets, and the column that leads there. */
interface Route {
  readonly port: Model;
  readonly holder: Model;
  readonly column: string;
}

type LinkOf = (address: AnyRow) => string;

async function follow(
  addresses: readonly AnyRow[],
  { flag, linkOf, port, holder, column }: Route & { flag: string; linkOf: LinkOf },
  { callerContext, input, load, refuse }: Tools,
): Promise<void> {
  const portOf = (address: AnyRow): number => address.assigned_object_id as number;
  const ports = await load(port, addresses.map(portOf));
  const ids = addresses.map((address) => ports.get(portOf(address))![column] as number);
  const holders = await load(holder, ids);
  const open = grantOf(callerContext, holder, 'change')
    ? await rowsById(callerContext, holder, ids, { action: 'change', select: [] })
    : new Map();
  const changes = new Map<number, Record<string, number | null>>();
  for (const [at, address] of addresses.entries()) {
    const [id, link, wanted] = [ids[at]!, linkOf(address), input(address)[flag]];
    const change = changes.get(id) ?? { id };
    if (!wanted && (change[link] || holders.get(id)![`${link}_id`] !== address.id)) continue;
    if (!open.has(id)) refuse(address, flag, `You may not change its ${holder.name}.`);
    else if (change[link])
      refuse(address, flag, `Another address here says so too, for the same ${holder.name}.`);
    else changes.set(id, { ...change, [link]: wanted ? address.id : null });
  }
  if (changes.size > 0) await updateObjects(callerContext, holder, [...changes.values()]);
}

/** A flag on an address that sets or clears a link to it, with the writer's own permissions. */
function flagSetsLink(model: Model, flag: string, linkOf: LinkOf, routes: Route[]): WriteHook {
  return effect(model, async (rows, tools) => {
    const flagged = rows.filter((row) => typeof tools.input(row)[flag] === 'boolean');
    const places = routes.map(({ port }) => port.key) as unknown[];
    for (const row of flagged) {
      if (!tools.input(row)[flag] || places.includes(row.assigned_object_type)) continue;
      const names = routes.map(({ port }) => port.name).join(' or ');
      tools.refuse(row, flag, `The address must be assigned to an ${names}.`);
    }
    for (const route of routes) {
      const addresses = flagged.filter((row) => row.assigned_object_type === route.port.key);
      if (addresses.length > 0) await follow(addresses, { ...route, flag, linkOf }, tools);
    }
  });
}

const toDevice: Route = { port: deviceInterface, holder: device, column: 'device_id' };
const toMachine: Route = {
  port: vmInterface,
  holder: virtualMachine,
  column: 'virtual_machine_id',
};
const toItself = (port: Model): Route => ({ port, holder: port, column: 'id' });

const primaryOfItsFamily: LinkOf = ({ address }) =>
  (address as string).includes(':') ? 'primary_ip6' : 'primary_ip4';

export const primaryFlagHooks: WriteHook[] = [
  flagSetsLink(ipAddress, 'is_primary', primaryOfItsFamily, [toDevice, toMachine]),
  flagSetsLink(ipAddress, 'is_oob', () => 'oob_ip', [toDevice]),
  flagSetsLink(macAddress, 'is_primary', () => 'primary_mac_address', [
    toItself(deviceInterface),
    toItself(vmInterface),
  ]),
];
