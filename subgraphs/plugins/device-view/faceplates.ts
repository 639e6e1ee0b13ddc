import {
  type Context,
  displaysOf,
  findRows,
  models,
  notFound,
  type RowOf,
  rowsById,
} from 'plinth/plugin';
import { parseCss } from './layout/css.ts';
import { FACES, gridFor, type Layout } from './layout/grid.ts';
import { parseYaml } from './layout/yaml.ts';
import { portsOf } from './ports.ts';
import type { Faceplate } from './types.ts';
import { deviceView } from './view.ts';

const { device, deviceModule, moduleType } = models;

export function layoutOf(view: RowOf<typeof deviceView>): Layout {
  return view.yaml_layout ? parseYaml(view.yaml_layout) : parseCss(view.grid_template_area);
}

/** The faces of a device, or of every member of its virtual chassis. */
export async function faceplatesOf(context: Context, id: number): Promise<Faceplate[]> {
  const asked = (await rowsById(context, device, [id])).get(id);
  if (!asked) throw notFound(device, id);
  const { virtual_chassis_id } = asked;
  const members = virtual_chassis_id
    ? await findRows(context, device, { where: { virtual_chassis_id }, ordering: ['vc_position'] })
    : [asked];
  const views = await findRows(context, deviceView, {
    where: { device_type_id__in: members.map((one) => one.device_type_id) },
  });
  if (views.length === 0) return [];
  const ids = members.map((one) => one.id);
  const [ports, names] = [await portsOf(context, ids), await displaysOf(context, device, members)];
  const modules = await findRows(context, deviceModule, { where: { device_id__in: ids } });
  const types = await rowsById(
    context,
    moduleType,
    modules.map((one) => one.module_type_id),
  );
  return members.flatMap((member, at) => {
    const view = views.find((one) => one.device_type_id === member.device_type_id);
    if (!view) return [];
    const layout = layoutOf(view);
    const installed = modules.flatMap(
      (one) => (one.device_id === member.id && types.get(one.module_type_id)?.model) || [],
    );
    const mode = view.yaml_layout && !virtual_chassis_id ? view.render_mode : 'css';
    return FACES.flatMap((face) => {
      const grid = gridFor(layout, face, installed, member.vc_position);
      if (!grid) return [];
      const cells = grid.cells.map((cell) =>
        cell.kind === 'port' ? { ...cell, port: ports.get(`${member.id} ${cell.key}`) } : cell,
      );
      return [{ ...grid, cells, device: names[at]!, face, mode }];
    });
  });
}
