import {
  type Context,
  displaysOf,
  findRows,
  groupBy,
  type Model,
  modelOf,
  models,
  notFound,
  rowsById,
} from 'plinth/plugin';
import { channel, channelIdsOf, circuit, node, path, type Path } from '../models.ts';
import type { Stitch, Trace, TraceItem } from '../types.ts';
import type { Stop } from './spans.ts';

const RESTRICTED = 'Restricted';
const typeOf = (stop: Stop): string => stop.split(':')[0]!;
const portStop = (id: number | null | undefined): Stop[] =>
  id ? [`${models.frontPort.key}:${id}`] : [];

async function namesOf(
  context: Context,
  model: Model,
  ids: unknown[],
): Promise<Map<unknown, string>> {
  const rows = [...(await rowsById(context, model, ids as number[])).values()];
  const names = await displaysOf(context, model, rows);
  return new Map(rows.map(({ id }, at) => [id, names[at]!]));
}

async function itemsOf(context: Context, stops: readonly Stop[]): Promise<Map<Stop, TraceItem>> {
  const items = new Map<Stop, TraceItem>(
    stops.map((stop) => [stop, { type: typeOf(stop), id: null, name: RESTRICTED }]),
  );
  for (const [type, some] of groupBy(stops, typeOf)) {
    const model = modelOf(type);
    const rows = [
      ...(
        await rowsById(
          context,
          model,
          some.map((stop) => Number(stop.split(':')[1])),
        )
      ).values(),
    ];
    const names = await displaysOf(context, model, rows);
    const devices = await namesOf(
      context,
      models.device,
      rows.map((row) => row.device_id),
    );
    const circuits = await namesOf(
      context,
      models.circuit,
      rows.map((row) => row.circuit_id),
    );
    for (const [at, { id, device_id, circuit_id, color, status }] of rows.entries()) {
      const about =
        model === models.cable
          ? { color: String(color), status: String(status) }
          : { parent: devices.get(device_id) ?? circuits.get(circuit_id) };
      items.set(`${type}:${id}`, {
        type,
        id,
        name: names[at]!,
        url: `${model.consolePath}${id}/`,
        ...about,
      });
    }
  }
  return items;
}

async function tracesOf(context: Context, paths: readonly Path[]): Promise<Trace[]> {
  const channels = await rowsById(context, channel, paths.flatMap(channelIdsOf));
  const nodes = await namesOf(
    context,
    node,
    [...channels.values()].map((one) => one.wdm_node_id),
  );
  const clients = [...channels.values()].flatMap((one) =>
    [one.mux_front_port_id, one.demux_front_port_id].flatMap(portStop),
  );
  const items = await itemsOf(context, [
    ...clients,
    ...paths.flatMap(({ segments }) => (segments as Stop[][]).flat()),
  ]);
  const portOf = (id: number | null | undefined): TraceItem | null =>
    items.get(portStop(id)[0] ?? '') ?? null;
  return paths.map((one) => {
    const { id, label, wavelength_nm, is_complete, is_active, is_valid } = one;
    const elements = channelIdsOf(one).map((channelId, sequence) => {
      const found = channels.get(channelId);
      return {
        sequence,
        node_id: found && nodes.has(found.wdm_node_id) ? found.wdm_node_id : null,
        node_name: nodes.get(found?.wdm_node_id) ?? RESTRICTED,
        channel_id: found?.id ?? null,
        status: found?.status,
        mux_port: portOf(found?.mux_front_port_id),
        demux_port: portOf(found?.demux_front_port_id),
      };
    });
    const cable_segments = (one.segments as Stop[][]).map((stops, at) => ({
      from_sequence: at,
      to_sequence: at + 1,
      items: stops.map((stop) => items.get(stop)!),
    }));
    return {
      wavelength_path_id: id,
      label,
      wavelength_nm,
      is_complete,
      is_active,
      is_valid,
      elements,
      cable_segments,
    };
  });
}

/** The path that starts at the channel, or else one that passes it. */
export async function traceChannel(context: Context, id: number): Promise<Trace> {
  const found = (await rowsById(context, channel, [id])).get(id);
  if (!found) throw notFound(channel, id);
  const paths = await findRows(context, path, { where: { members__id: id } });
  const chosen = paths.find((one) => channelIdsOf(one)[0] === id) ?? paths[0];
  if (chosen) return (await tracesOf(context, [chosen]))[0]!;
  const { label, wavelength_nm } = found;
  return {
    wavelength_path_id: null,
    label,
    wavelength_nm,
    is_complete: false,
    is_active: false,
    is_valid: false,
    elements: [],
    cable_segments: [],
  };
}

export async function stitchCircuit(context: Context, id: number): Promise<Stitch> {
  const found = (await rowsById(context, circuit, [id])).get(id);
  if (!found) throw notFound(circuit, id);
  const paths = await tracesOf(
    context,
    await findRows(context, path, { where: { circuits__id: id } }),
  );
  return { service_id: id, service_name: found.name, status: found.status, paths };
}
