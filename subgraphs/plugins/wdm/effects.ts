import { effect, findRows, type Input, models, type WriteHook } from 'plinth/plugin';
import {
  channel,
  channelIdsOf,
  channelPlan,
  circuit,
  linePort,
  node,
  path,
  profile,
} from './models.ts';

const { device, frontPort, frontPortTemplate, portMapping, rearPort } = models;

const profiledDevicesBecomeNodes = effect(
  device,
  async (rows, { context, before, create, load }) => {
    const fresh = rows.filter((row) => !before(row));
    if (fresh.length === 0) return;
    const profiles = await findRows(context, profile, {
      where: { device_type_id__in: fresh.map((row) => row.device_type_id) },
    });
    const profiled = fresh.flatMap(({ id, device_type_id }) =>
      profiles.filter((one) => one.device_type_id === device_type_id).map((own) => ({ id, own })),
    );
    if (profiled.length === 0) return;
    const nodes = await create(
      node,
      profiled.map(({ id, own }) => ({ device: id, node_type: own.node_type, grid: own.grid })),
    );
    const plans = await findRows(context, channelPlan, {
      where: { profile_id__in: profiles.map(({ id }) => id) },
    });
    const templates = await load(
      frontPortTemplate,
      plans.flatMap((plan) => [plan.mux_front_port_template_id, plan.demux_front_port_template_id]),
    );
    const ports = await findRows(context, frontPort, {
      where: { device_id__in: profiled.map(({ id }) => id) },
    });
    const portIds = new Map(ports.map(({ id, device_id, name }) => [`${device_id} ${name}`, id]));
    const channels = profiled.flatMap(({ id, own }, at) => {
      const portLike = (template: number | null): number | null =>
        (template && portIds.get(`${id} ${templates.get(template)!.name}`)) ?? null;
      return plans
        .filter((plan) => plan.profile_id === own.id && own.node_type !== 'amplifier')
        .map((plan) => ({
          wdm_node: nodes[at]!.id,
          grid_position: plan.grid_position,
          mux_front_port: portLike(plan.mux_front_port_template_id),
          demux_front_port: portLike(plan.demux_front_port_template_id),
        }));
    });
    await create(channel, channels);
  },
);

const SIDES = [
  ['mux_front_port', 'rx'],
  ['demux_front_port', 'tx'],
] as const;

/** A client port is mapped to a line port, at the rear position that equals the grid position. */
const portMappingsFollowRemappedChannels = effect(channel, async (rows, tools) => {
  const { context, before, changed, load } = tools;
  const remapped = rows.filter(
    (row) => before(row) && changed(row, 'mux_front_port', 'demux_front_port', 'grid_position'),
  );
  if (remapped.length === 0) return;
  const nodes = await load(
    node,
    remapped.map((row) => row.wdm_node_id),
  );
  const lines = await findRows(context, linePort, {
    where: { wdm_node_id__in: [...nodes.keys()] },
  });
  const rears = await load(
    rearPort,
    lines.map((line) => line.rear_port_id),
  );
  const stored = await findRows(context, portMapping, {
    where: { device_id__in: [...nodes.values()].map((one) => one.device_id) },
  });
  const [gone, fresh] = [new Set<number>(), [] as Input[]];
  for (const row of remapped) {
    const taken = new Set<number>();
    for (const [field, wrongRole] of SIDES) {
      const [front, old] = [row[`${field}_id`], before(row)![`${field}_id`]];
      const earlier = stored.filter(
        ({ front_port_id }) => front_port_id === old || front_port_id === front,
      );
      for (const { id } of earlier) gone.add(id);
      const usable = lines.filter(
        (one) =>
          one.wdm_node_id === row.wdm_node_id &&
          one.role !== wrongRole &&
          !taken.has(one.rear_port_id),
      );
      const line =
        usable.find((one) =>
          earlier.some(({ rear_port_id }) => rear_port_id === one.rear_port_id),
        ) ?? usable[0];
      if (!front || !line) continue;
      const { id: rear, positions, device_id } = rears.get(line.rear_port_id)!;
      if (positions < row.grid_position)
        return tools.refuse(row, field, `The line port has no position ${row.grid_position}.`);
      taken.add(rear);
      for (const one of stored)
        if (one.rear_port_id === rear && one.rear_port_position === row.grid_position)
          gone.add(one.id);
      fresh.push({
        device_id,
        front_port_id: front,
        rear_port_id: rear,
        rear_port_position: row.grid_position,
      });
    }
  }
  await tools.remove(portMapping, [...gone]);
  await tools.create(portMapping, fresh);
  // This moves the node's last_updated, by which editors notice each other.
  await tools.update(
    node,
    [...nodes.values()].map(({ id, remappings }) => ({ id, remappings: remappings + 1 })),
  );
});

const decommissioningFreesChannels = effect(circuit, async (rows, { context, update }) => {
  const id__in = rows.filter((row) => row.status === 'decommissioned').map(({ id }) => id);
  const paths =
    id__in.length > 0 ? await findRows(context, path, { where: { circuits__id__in: id__in } }) : [];
  if (paths.length === 0) return;
  const used = await findRows(context, channel, {
    where: { id__in: paths.flatMap(channelIdsOf) },
    select: [],
  });
  await update(
    channel,
    used.map(({ id }) => ({ id, status: 'available' })),
  );
  await update(
    circuit,
    id__in.map((id) => ({ id, wavelength_paths: [] })),
    { skip: ['effect'] },
  );
});

export const effects: WriteHook[] = [
  profiledDevicesBecomeNodes,
  portMappingsFollowRemappedChannels,
  decommissioningFreesChannels,
];
