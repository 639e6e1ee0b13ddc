import { rule, type WriteHook } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { device, deviceInterface, ipAddress, virtualDeviceContext } from '@plinth/schema/models';

const FAMILIES: Readonly<Record<string, number | undefined>> = {
  primary_ip4: 4,
  primary_ip6: 6,
  oob_ip: undefined,
};

/** An address is a device's when it, or its NAT inside, is on the device or on a fellow chassis member. */
function addressesAreItsOwn(model: Model, deviceOf: (row: AnyRow) => unknown): WriteHook {
  const fields = Object.keys(FAMILIES).filter((field) => model.fields.has(field));
  return rule(model, async (rows, { changed, load, refuse }) => {
    const claims = rows.flatMap((row) =>
      fields
        .filter((field) => row[`${field}_id`] && changed(row, field, 'device'))
        .map((field) => ({
          row,
          field,
          id: row[`${field}_id`] as number,
          owner: deviceOf(row) as number,
        })),
    );
    const outer = await load(
      ipAddress,
      claims.map(({ id }) => id),
    );
    const inner = await load(
      ipAddress,
      [...outer.values()].map((address) => address.nat_inside_id),
    );
    const portOf = (address?: AnyRow): number | null =>
      address?.assigned_object_type === deviceInterface.key
        ? (address.assigned_object_id as number)
        : null;
    const ports = await load(deviceInterface, [...outer.values(), ...inner.values()].map(portOf));
    const devices = await load(device, [
      ...claims.map(({ owner }) => owner),
      ...[...ports.values()].map((port) => port.device_id),
    ]);
    for (const { row, field, id, owner } of claims) {
      const address = outer.get(id)!;
      const chassis = devices.get(owner)?.virtual_chassis_id;
      const isOwn = [address, inner.get(address.nat_inside_id!)].some((one) => {
        const port = ports.get(portOf(one)!);
        if (!port || port.device_id === owner) return !!port;
        return (
          !!chassis &&
          !port.mgmt_only &&
          devices.get(port.device_id)!.virtual_chassis_id === chassis
        );
      });
      const family = FAMILIES[field];
      if (family && family !== (address.address.includes(':') ? 6 : 4))
        refuse(row, field, `That is not an IPv${family} address.`);
      else if (!isOwn) refuse(row, field, "That address is not on one of the device's interfaces.");
    }
  });
}

export const addressHooks: WriteHook[] = [
  addressesAreItsOwn(device, (row) => row.id),
  addressesAreItsOwn(virtualDeviceContext, (row) => row.device_id),
];
