import { effect, rule, type WriteHook } from '@plinth/kit';
import { type Model, modelOf } from '@plinth/schema';
import { deviceInterface, macAddress, vmInterface } from '@plinth/schema/models';

const HOLDERS: Model[] = [deviceInterface, vmInterface];

/** An address that no interface has yet becomes that of the interface that makes it primary. */
const primaryAddressesAreTheirOwn = effect(
  HOLDERS,
  async (ports, { model, changed, load, refuse, update }) => {
    const choosing = ports.filter(
      (port) => port.primary_mac_address_id && changed(port, 'primary_mac_address'),
    );
    const addresses = await load(
      macAddress,
      choosing.map((port) => port.primary_mac_address_id as number),
    );
    const claims = choosing.flatMap((port) => {
      const {
        id,
        assigned_object_type: type,
        assigned_object_id: holder,
      } = addresses.get(port.primary_mac_address_id as number)!;
      if (!holder) return [{ id, assigned_object_type: model.key, assigned_object_id: port.id }];
      if (type !== model.key || holder !== port.id)
        refuse(port, 'primary_mac_address', 'That MAC address belongs to another interface.');
      return [];
    });
    await update(macAddress, claims);
  },
);

const primaryAddressesStay = rule(
  macAddress,
  async (addresses, { before, changed, load, refuse }) => {
    const moved = addresses.filter(
      (row) => before(row)?.assigned_object_id && changed(row, 'assigned_object'),
    );
    for (const type of new Set(moved.map((row) => before(row)!.assigned_object_type!))) {
      const leaving = moved.filter((row) => before(row)!.assigned_object_type === type);
      const ports = await load(
        modelOf(type),
        leaving.map((row) => before(row)!.assigned_object_id),
      );
      for (const row of leaving) {
        if (ports.get(before(row)!.assigned_object_id!)?.primary_mac_address_id === row.id)
          refuse(
            row,
            'assigned_object_id',
            'It is the primary address of its interface. Choose another there first.',
          );
      }
    }
  },
);

export const macAddressHooks: WriteHook[] = [primaryAddressesAreTheirOwn, primaryAddressesStay];
