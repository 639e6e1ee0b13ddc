import {
  type Context,
  createObjects,
  findRows,
  type Input,
  type Model,
  models,
  updateObjects,
} from 'plinth/plugin';
import { channel, channelPlan, circuit, linePort, node, path, profile } from './models.ts';
import { rebuildPaths } from './paths/rebuild.ts';

const POSITIONS = [11, 12, 13, 14, 15, 16, 17, 18];
const ROLES = ['tx', 'rx'];
const site = { slug: 'metro-ring' };
const HARDWARE = [
  { name: 'metro-mux-1', model: '8-channel multiplexer', node_type: 'terminal_mux' },
  { name: 'metro-roadm-1', model: '8-channel ROADM', node_type: 'roadm' },
];

/** A multiplexer and a ROADM, cabled both ways through a panel, with one live circuit. */
export async function demo(context: Context): Promise<void> {
  const add = (model: Model, inputs: Input[]): Promise<{ id: number }[]> =>
    createObjects(context, model, inputs);
  await add(models.site, [{ name: 'Metro ring', ...site }]);
  await add(models.deviceRole, [{ name: 'Optical', slug: 'optical', color: '00bcd4' }]);
  const lines: Input[][] = [];
  for (const { name, model, node_type } of HARDWARE) {
    const device_type = { model };
    await add(models.deviceType, [{ model, slug: node_type, manufacturer: { name: 'Generic' } }]);
    await add(
      models.rearPortTemplate,
      ROLES.map((role) => ({ device_type, name: `Line ${role}`, type: 'lc', positions: 44 })),
    );
    const clients = await add(
      models.frontPortTemplate,
      POSITIONS.flatMap((position, at) =>
        ROLES.map((role) => ({
          device_type,
          name: `${role === 'tx' ? 'Add' : 'Drop'} ${at + 1}`,
          type: 'lc',
          rear_port: { name: `Line ${role}` },
          rear_port_position: position,
        })),
      ),
    );
    const [own] = await add(profile, [{ device_type, node_type, grid: 'dwdm_c_100ghz' }]);
    await add(
      channelPlan,
      POSITIONS.map((grid_position, at) => ({
        profile: own!.id,
        grid_position,
        mux_front_port_template: clients[2 * at]!.id,
        demux_front_port_template: clients[2 * at + 1]!.id,
      })),
    );
    const [device] = await add(models.device, [
      { name, site, device_type, role: { slug: 'optical' } },
    ]);
    const [made] = await findRows(context, node, { where: { device_id: device!.id } });
    const ports = await createObjects(
      context,
      linePort,
      ROLES.map((role) => ({
        wdm_node: made!.id,
        rear_port: { device: device!.id, name: `Line ${role}` },
        direction: 'common',
        role,
      })),
    );
    lines.push(
      ports.map((port) => ({ object_type: models.rearPort.key, object_id: port.rear_port_id })),
    );
  }
  const [panel] = await add(models.device, [
    {
      name: 'metro-panel-1',
      site,
      device_type: { model: '12-port LC panel' },
      role: { slug: 'optical' },
    },
  ]);
  const rears = await add(
    models.rearPort,
    ROLES.map((_, at) => ({ device: panel!.id, name: `Fibre ${at + 1}`, type: 'lc' })),
  );
  const fronts = await add(
    models.frontPort,
    rears.map(({ id }, at) => ({
      device: panel!.id,
      name: `Patch ${at + 1}`,
      type: 'lc',
      rear_port: id,
    })),
  );
  await add(
    models.cable,
    [0, 1].flatMap((from) => [
      {
        a_terminations: [lines[0]![from]],
        b_terminations: [{ object_type: models.frontPort.key, object_id: fronts[from]!.id }],
        color: 'ffc107',
      },
      {
        a_terminations: [{ object_type: models.rearPort.key, object_id: rears[from]!.id }],
        b_terminations: [lines[1]![1 - from]],
        color: '2196f3',
      },
    ]),
  );
  await rebuildPaths(context);
  const lit = await findRows(context, path, { where: { label__in: ['C31', 'C32'] } });
  await add(circuit, [
    { name: 'Metro 2 × 10G', status: 'active', wavelength_paths: lit.map(({ id }) => id) },
  ]);
  const used = await findRows(context, channel, { where: { label__in: ['C31', 'C32', 'C34'] } });
  await updateObjects(
    context,
    channel,
    used.map(({ id, label }) => ({ id, status: label === 'C34' ? 'reserved' : 'active' })),
  );
}
