import { effect, findRows, prepare, rule, type WriteHook } from '@plinth/kit';
import type { Model } from '@plinth/schema';
import {
  cluster,
  device,
  deviceBay,
  deviceBayTemplate,
  deviceType,
  location,
  platform,
} from '@plinth/schema/models';
import { isHalfStep } from '../racks/space.ts';
import { Instantiation } from './instantiate.ts';
import { TEMPLATED_PARTS } from './parts.ts';

const newDevicesTakeAfterTheirType = prepare(device, async (devices, { before, load }) => {
  const fresh = devices.filter((row) => !before(row));
  const types = await load(
    deviceType,
    fresh.map((row) => row.device_type_id),
  );
  for (const row of fresh) {
    const type = types.get(row.device_type_id)!;
    row.airflow ??= type.airflow;
    row.platform_id ??= type.default_platform_id;
  }
});

const newDevicesGetTheirComponents = effect(device as Model, async (devices, tools) => {
  const hosts = devices
    .filter((row) => !tools.before(row))
    .map((row) => ({
      row,
      typeId: row.device_type_id as number,
      deviceId: row.id,
      vcPosition: row.virtual_chassis_id ? (row.vc_position as number | null) : null,
      replicate: true,
      adopt: false,
    }));
  if (hosts.length === 0) return;
  const instantiation = new Instantiation(tools, hosts, 'device_type');
  for (const part of TEMPLATED_PARTS) await instantiation.components(part);
  await instantiation.portMappings();
  await instantiation.inventoryItems();
});

const devicesSuitTheirType = rule(
  device,
  async (devices, { before, changed, input, load, refuse }) => {
    const rows = devices.filter((row) =>
      changed(row, 'device_type', 'platform', 'face', 'position'),
    );
    const types = await load(
      deviceType,
      rows.map((row) => row.device_type_id),
    );
    const platforms = await load(
      platform,
      rows.map((row) => row.platform_id),
    );
    for (const row of rows) {
      const type = types.get(row.device_type_id)!;
      const chosen = before(row) ?? input(row).platform ?? input(row).platform_id;
      const limit = chosen && platforms.get(row.platform_id!)?.manufacturer_id;
      if (limit && limit !== type.manufacturer_id)
        refuse(row, 'platform', 'That platform is limited to the devices of another manufacturer.');
      if (type.subdevice_role !== 'child') continue;
      for (const field of ['face', 'position'] as const)
        if (row[field])
          refuse(row, field, `A child device has no ${field} of its own; its parent has.`);
    }
  },
);

const devicesAreWhereTheirClusterIs = rule(device, async (devices, { changed, load, refuse }) => {
  const members = devices.filter(
    (row) => row.cluster_id && changed(row, 'cluster', 'site', 'location'),
  );
  const clusters = await load(
    cluster,
    members.map((row) => row.cluster_id),
  );
  const locations = await load(
    location,
    members.map((row) => row.location_id),
  );
  for (const row of members) {
    const { scope_type: type, scope_id: id } = clusters.get(row.cluster_id!)!;
    if (type === 'dcim.site' && id !== row.site_id)
      refuse(row, 'cluster', 'That cluster is in another site.');
    if (
      type === 'dcim.location' &&
      !(locations.get(row.location_id!)?._lineage as number[] | undefined)?.includes(id!)
    )
      refuse(row, 'cluster', 'That cluster is in another location.');
  }
});

const deviceTypesAreCoherent = rule(
  deviceType,
  async (types, { context, before, changed, refuse }) => {
    for (const row of types) {
      if (!isHalfStep(row.u_height))
        refuse(row, 'u_height', 'A height is a multiple of half a unit.');
      if (row.subdevice_role === 'child' && row.u_height > 0)
        refuse(row, 'u_height', 'A child type takes no rack space, so its height must be 0.');
    }
    const demoted = types.filter(
      (row) => before(row) && changed(row, 'subdevice_role') && row.subdevice_role !== 'parent',
    );
    if (demoted.length === 0) return;
    const bays = await findRows(context, deviceBayTemplate, {
      where: { device_type_id__in: demoted.map(({ id }) => id) },
    });
    for (const row of demoted) {
      if (bays.some((bay) => bay.device_type_id === row.id))
        refuse(row, 'subdevice_role', 'It has device bay templates, so it must stay a parent.');
    }
  },
);

const bayTemplatesNeedAParentType = rule(deviceBayTemplate, async (bays, { load, refuse }) => {
  const types = await load(
    deviceType,
    bays.map((bay) => bay.device_type_id),
  );
  for (const bay of bays) {
    if (types.get(bay.device_type_id)!.subdevice_role !== 'parent')
      refuse(
        bay,
        'device_type',
        'Only a device type whose subdevice role is "parent" has device bays.',
      );
  }
});

const deviceBaysHoldWhatTheyCan = rule(
  deviceBay,
  async (bays, { context, before, changed, load, refuse }) => {
    const devices = await load(
      device,
      bays.map((bay) => (before(bay) ? null : bay.device_id)),
    );
    const types = await load(
      deviceType,
      [...devices.values()].map((one) => one.device_type_id),
    );
    const filled = bays.filter(
      (bay) => bay.installed_device_id && changed(bay, 'installed_device'),
    );
    const holders = new Map<number | null, number>();
    for (let inner = filled.map((bay) => bay.device_id); inner.length > 0;) {
      const outer = await findRows(context, deviceBay, {
        where: { installed_device_id__in: inner },
        ordering: [],
      });
      for (const bay of outer) holders.set(bay.installed_device_id, bay.device_id);
      inner = outer.map((bay) => bay.device_id).filter((id) => !holders.has(id));
    }
    for (const bay of bays) {
      const holder = before(bay) ? undefined : devices.get(bay.device_id);
      if (holder && types.get(holder.device_type_id)!.subdevice_role !== 'parent')
        refuse(bay, 'device', 'Only a device whose type is a parent has device bays.');
    }
    for (const bay of filled) {
      const around = new Set([bay.device_id]);
      for (const id of around) around.add(holders.get(id) ?? id);
      if (around.has(bay.installed_device_id!))
        refuse(bay, 'installed_device', 'A device cannot be installed in itself.');
      else if (!bay.enabled)
        refuse(bay, 'installed_device', 'Nothing can be installed in a disabled bay.');
    }
  },
);

export const deviceHooks: WriteHook[] = [
  newDevicesTakeAfterTheirType,
  newDevicesGetTheirComponents,
  devicesSuitTheirType,
  devicesAreWhereTheirClusterIs,
  deviceTypesAreCoherent,
  bayTemplatesNeedAParentType,
  deviceBaysHoldWhatTheyCan,
];
