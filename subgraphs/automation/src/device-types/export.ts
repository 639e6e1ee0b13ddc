import { type Context, findRows, groupBy, invalid, type ListArguments } from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { frontPortTemplate, rearPortTemplate } from '@plinth/schema/models';
import { type ExportedList, fileNameOf, listedIds, yamlText } from '../export/export.ts';
import { exportFields } from '../export/fields.ts';
import { namesOf } from '../export/names.ts';
import { storedValues } from '../import/stored-values.ts';
import { FACES, MAPPINGS, OWNER_LINKS, SECTIONS } from './format.ts';

const PAGE = 100;
/** What belongs to one installation, or is written another way. */
const LEFT_OUT = [
  'id',
  'tags',
  'owner',
  'default_platform',
  'device_type',
  'module_type',
  'rear_ports',
  'front_ports',
  'component',
  'component_type',
];
/** Without these a reader could not tell a device type from a module type. */
const ALWAYS_SHOWN = ['u_height', 'is_full_depth'];

type Described = [row: AnyRow, values: Record<string, unknown>];

async function described(
  context: Context,
  model: Model,
  ids: readonly number[],
): Promise<Described[]> {
  const stored = await storedValues(context, model, ids);
  const rows = ids.flatMap((id) => stored.get(id) ?? []);
  const fields = exportFields(model, []).filter(({ name }) => !LEFT_OUT.includes(name));
  const names = await namesOf(
    context,
    fields.flatMap(({ targets }) => (targets ? rows.flatMap(targets) : [])),
  );
  const isDefault = (name: string, value: unknown): boolean =>
    !ALWAYS_SHOWN.includes(name) && (value === null || value === model.columns.get(name)?.default);
  return rows.map((row) => {
    const values = fields.map(({ name, value }) => [name, value(row, names)] as const);
    return [row, Object.fromEntries(values.filter(([name, value]) => !isDefault(name, value)))];
  });
}

function mappingsOf(fronts: readonly Described[], rears: readonly Described[]): object[] {
  const names = new Map(rears.map(([{ id, name }]) => [id, name]));
  return fronts.flatMap(([port]) =>
    (port.rear_ports as Record<string, number>[]).map(
      ({ position, rear_port, rear_port_position }) => ({
        front_port: port.name,
        front_port_position: position,
        rear_port: names.get(rear_port!),
        rear_port_position,
      }),
    ),
  );
}

async function* documents(
  context: Context,
  model: Model,
  link: string,
  all: readonly number[],
): AsyncGenerator<string> {
  for (let start = 0; start < all.length; start += PAGE) {
    const ids = all.slice(start, start + PAGE);
    const templates = new Map<Model, Map<unknown, Described[]>>();
    for (const type of [...SECTIONS.values()].filter(({ fields }) => fields.has(link))) {
      const found = await findRows(context, type, {
        where: { [`${link}_id__in`]: ids },
        select: [],
      });
      const list = await described(
        context,
        type,
        found.map(({ id }) => id),
      );
      templates.set(
        type,
        groupBy(list, ([row]) => row[`${link}_id`]),
      );
    }
    for (const [{ id }, values] of await described(context, model, ids)) {
      const listOf = (type: Model): Described[] => templates.get(type)?.get(id) ?? [];
      for (const face of FACES) if (values[`${face}_image`]) values[`${face}_image`] = true;
      const lists = [
        ...[...SECTIONS].map(
          ([section, type]) => [section, listOf(type).map(([, one]) => one)] as const,
        ),
        [MAPPINGS, mappingsOf(listOf(frontPortTemplate), listOf(rearPortTemplate))] as const,
      ];
      const head = { manufacturer: values.manufacturer, model: values.model };
      yield `---\n${yamlText({ ...head, ...values, ...Object.fromEntries(lists.filter(([, list]) => list.length > 0)) })}`;
    }
  }
}

/** Device or module types with their templates, one YAML document each. */
export async function exportLibrary(
  context: Context,
  model: Model,
  args: ListArguments,
): Promise<ExportedList> {
  const link = OWNER_LINKS.get(model);
  if (!link) throw invalid('format', 'Only device types and module types have the library format.');
  const ids = await listedIds(context, model, args);
  const chunks = documents(context, model, link, ids);
  return {
    name: fileNameOf(model, 'yaml'),
    mediaType: 'application/yaml; charset=utf-8',
    count: ids.length,
    chunks,
  };
}
