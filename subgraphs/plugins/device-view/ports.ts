import {
  type AnyRow,
  asSystem,
  type Context,
  displaysOf,
  findRows,
  groupBy,
  type Model,
  modelOf,
  models,
  rowsById,
  sql,
} from 'plinth/plugin';
import { interfaceKey, portKey } from './port-keys.ts';
import type { Port, PortState } from './types.ts';

const { cable, cableTermination, device, deviceInterface, interfaceTemplate } = models;

/** Where two ports have one key, the later kind is drawn. */
const PORTS: readonly Model[] = [
  models.rearPort,
  models.frontPort,
  models.consolePort,
  deviceInterface,
];
const TEMPLATES: readonly Model[] = [
  interfaceTemplate,
  models.consolePortTemplate,
  models.frontPortTemplate,
  models.rearPortTemplate,
];

function keyOf(model: Model, { name, type }: AnyRow): string | undefined {
  const numbered = model === deviceInterface || model === interfaceTemplate;
  return numbered ? interfaceKey(String(name), String(type)) : portKey(String(name));
}

export async function templateKeys(
  context: Context,
  typeId: number,
): Promise<{ name: string; key: string }[]> {
  const keys = [];
  for (const model of TEMPLATES) {
    for (const row of await findRows(context, model, { where: { device_type_id: typeId } })) {
      const key = keyOf(model, row);
      if (key) keys.push({ name: String(row.name), key });
    }
  }
  return keys;
}

interface Found {
  readonly model: Model;
  readonly row: AnyRow;
}

const nodeOf = ({ model, row }: Found): string => `${model.key}:${row.id}`;

async function onCompletePaths(context: Context, ports: readonly Found[]): Promise<Set<string>> {
  const rows = await context.db.rows<{ node: string }>(
    sql`select node from jsonb_array_elements_text(${JSON.stringify(ports.map(nodeOf))}::text::jsonb) node
      where exists (select from dcim_cablepath where is_complete and _nodes @> array[node])`,
  );
  return new Set(rows.map(({ node }) => node));
}

/** The names of what the caller may view on these cables, by cable and end. */
async function namesOnCables(context: Context, cableIds: number[]): Promise<Map<string, string[]>> {
  const system = asSystem(context, 'only the ends that the caller may view are named');
  const ends = await findRows(system, cableTermination, { where: { cable_id__in: cableIds } });
  const names = new Map<string, string[]>();
  for (const [type, some] of groupBy(ends, (end) => end.termination_type)) {
    const model = modelOf(type);
    const rows = [
      ...(
        await rowsById(
          context,
          model,
          some.map((end) => end.termination_id),
        )
      ).values(),
    ];
    const parents = await rowsById(
      context,
      device,
      rows.map((row) => row.device_id as number),
      { select: ['name'] },
    );
    const displays = await displaysOf(context, model, rows);
    for (const [at, row] of rows.entries()) {
      const end = `${Number(row.cable_id)}${String(row.cable_end)}`;
      const name = [parents.get(row.device_id as number)?.name, displays[at]]
        .filter(Boolean)
        .join(' ');
      names.set(end, [...(names.get(end) ?? []), name]);
    }
  }
  return names;
}

/** The ports that the caller may view, by `<device ID> <key>`. */
export async function portsOf(context: Context, deviceIds: number[]): Promise<Map<string, Port>> {
  const found: Found[] = [];
  for (const model of PORTS) {
    const rows = await findRows(context, model, { where: { device_id__in: deviceIds } });
    found.push(...rows.map((row) => ({ model, row })));
  }
  const cabled = found.filter(({ row }) => row.cable_id);
  const cableIds = cabled.map(({ row }) => row.cable_id as number);
  const cables = await rowsById(context, cable, cableIds, { select: ['color'] });
  const [complete, names] = [
    await onCompletePaths(context, cabled),
    await namesOnCables(context, cableIds),
  ];
  const stateOf = (port: Found): PortState => {
    if (port.row.enabled === false) return 'disabled';
    if (!port.row.cable_id) return 'free';
    return complete.has(nodeOf(port)) ? 'connected' : 'partial';
  };
  return new Map(
    found.flatMap(({ model, row }) => {
      const [key, cableId] = [keyOf(model, row), row.cable_id as number | null];
      const port = {
        name: String(row.name),
        href: `${model.consolePath}${row.id}/`,
        state: stateOf({ model, row }),
        peers: names.get(`${cableId}${row.cable_end === 'A' ? 'B' : 'A'}`) ?? [],
        cableColor: cableId ? (cables.get(cableId)?.color ?? '') : undefined,
      };
      return key ? [[`${Number(row.device_id)} ${key}`, port] as const] : [];
    }),
  );
}
