import {
  type Context,
  createObjects,
  findRows,
  formatIp,
  models,
  parseIp,
  rowsById,
} from 'plinth/plugin';
import { peering } from './peering.ts';

/** Each router peers with its carrier, at the other address of their /31. */
export async function demo(context: Context): Promise<void> {
  const uplinks = await findRows(context, models.ipAddress, {
    where: { address__startswith: '198.51.100.', assigned_object_type: 'dcim.interface' },
  });
  const ports = await rowsById(
    context,
    models.deviceInterface,
    uplinks.map((ip) => ip.assigned_object_id),
  );
  const routers = await rowsById(
    context,
    models.device,
    [...ports.values()].map((port) => port.device_id),
  );
  const inputs = uplinks.flatMap(({ id, address, assigned_object_id }) => {
    const port = ports.get(assigned_object_id!)!;
    if (port.name !== 'xe-0/1/1') return [];
    const router = routers.get(port.device_id)!;
    const ours = parseIp(address)!;
    return {
      ...{ site: router.site_id, device: router.id, local_ip: id, local_as: 64_500 },
      ...{ remote_ip: formatIp({ ...ours, value: ours.value ^ 1n }), remote_as: 64_510 },
      ...{ peer_name: 'Meridian Carrier', description: 'IP VPN uplink' },
    };
  });
  await createObjects(context, peering, inputs);
}
