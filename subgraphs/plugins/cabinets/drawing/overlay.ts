import {
  type AnyRow,
  type Context,
  element,
  findRows,
  type Markup,
  type Model,
  models,
  rowsById,
} from 'plinth/plugin';
import type { Box } from '../geometry.ts';
import { type Occupant, occupantsOf } from '../occupants.ts';
import { matchesGlob, portMap, zonePin } from '../port-map.ts';
import { settings } from '../settings.ts';

const PORTS: readonly Model[] = [models.deviceInterface, models.frontPort, models.rearPort];
const natural = new Intl.Collator('en', { numeric: true });

interface Port {
  readonly name: string;
  readonly model: Model;
  readonly row: AnyRow;
}

async function portsOf(context: Context, { device, module }: Occupant): Promise<Port[]> {
  const where = device ? { device_id: device.id } : { module_id: module!.id };
  const ports: Port[] = [];
  for (const model of PORTS)
    for (const row of await findRows(context, model, { where }))
      ports.push({ name: String(row.name), model, row });
  return ports.sort((a, b) => natural.compare(a.name, b.name));
}

function drawPin(context: Context, { name, model, row }: Port, box: Box): Markup {
  const state =
    `${row.cable_id || row.mark_connected ? '' : 'un'}connected_${row.enabled === false ? 'dis' : 'en'}abled` as const;
  return element(
    'a',
    { href: `${context.request.origin}${model.consolePath}${row.id}/`, target: '_top' },
    element('title', {}, `${name}: ${state.replace('_', ', ')}`),
    element('rect', {
      ...box,
      class: 'pin',
      fill: `#${context.runtime.settings.get(settings.colors)[state]}`,
    }),
  );
}

async function drawDisplay(context: Context, { device }: Occupant, box: Box): Promise<Markup[]> {
  if (!context.runtime.settings.get(settings.address)) return [];
  const [ip] = (await rowsById(context, models.ipAddress, [device?.primary_ip4_id])).values();
  const middle = {
    x: box.x + box.width / 2,
    y: box.y + box.height / 2,
    'font-size': Math.min(box.height * 0.6, box.width / 9.5),
  };
  return [
    element('rect', { ...box, class: 'glass' }),
    element('text', middle, ip?.address.split('/')[0]),
  ];
}

/** The occupant's ports, in a faceplate that lies at `face`. */
export async function drawPorts(
  context: Context,
  occupant: Occupant,
  face: Box,
): Promise<Markup[]> {
  const { profile, device, module } = occupant;
  const entries = (profile?.enable_port_overlay && portMap.safeParse(profile.port_map).data) || [];
  if (entries.length === 0) return [];
  const ports = await portsOf(context, occupant);
  const within = (box: Box): Box => ({ ...box, x: face.x + box.x, y: face.y + box.y });
  const drawn: Markup[] = [];
  for (const entry of entries) {
    if (entry.type === 'zone') {
      const matching = ports
        .filter(({ name }) => matchesGlob(entry.name_pattern, name))
        .slice(0, entry.count);
      drawn.push(
        ...matching.map((port, at) => drawPin(context, port, within(zonePin(entry, at, face)))),
      );
      continue;
    }
    const box = within({
      x: entry.x_mm,
      y: entry.y_mm,
      width: entry.width_mm,
      height: entry.height_mm,
    });
    if (entry.type === 'lcd') drawn.push(...(await drawDisplay(context, occupant, box)));
    else if (entry.type === 'pin') {
      const port = ports.find(({ name }) => name === entry.name);
      if (port) drawn.push(drawPin(context, port, box));
    } else {
      const owner = device ? { device_id: device.id } : { module_id: module!.id };
      const [bay] = await findRows(context, models.moduleBay, {
        where: { ...owner, name: entry.name },
      });
      if (!bay) continue;
      const [inner] = await occupantsOf(context, [{ module_bay_id: bay.id }]);
      drawn.push(
        element(
          'rect',
          { ...box, class: inner!.module ? 'part' : 'bay' },
          element('title', {}, bay.name),
        ),
      );
      drawn.push(...(await drawPorts(context, inner!, box)));
    }
  }
  return drawn;
}
