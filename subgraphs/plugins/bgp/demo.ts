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

/** Each router peers with the other address of its /31: a carrier's, or another router's. */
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
    const remote_ip = formatIp({ ...ours, value: ours.value ^ 1n });
    const neighbour = uplinks.some((other) => other.address === remote_ip)
      ? { remote_as: 64_500, peer_name: 'Other data centre', description: 'Internal BGP' }
      : { remote_as: 64_510, peer_name: 'Meridian Carrier', description: 'IP VPN uplink' };
    return {
      site: router.site_id,
      device: router.id,
      local_ip: id,
      local_as: 64_500,
      remote_ip,
      ...neighbour,
    };
  });
  await createObjects(context, peering, inputs);
}
