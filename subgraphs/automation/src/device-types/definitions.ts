import { groupBy } from '@plinth/kit';
import { InvalidValue, type Model, quoted } from '@plinth/schema';
import { deviceType, frontPortTemplate, moduleType } from '@plinth/schema/models';
import type { FileInput } from '../change-reports/types.ts';
import { type FileProblem, type Place, reading, Unreadable } from '../files/problems.ts';
import { type FileRecord, recordsIn } from '../files/records.ts';
import { bytesOf, decodeText } from '../files/text.ts';
import { readYaml } from '../files/yaml.ts';
import { isBlank, written } from '../import/cells.ts';
import { MAPPINGS, OWNER_LINKS, SECTIONS } from './format.ts';

/** One device or module type of a file. */
export interface Definition {
  readonly model: Model;
  readonly place: Place;
  readonly manufacturer: string;
  readonly name: string;
  readonly values: Readonly<Record<string, unknown>>;
  readonly notes: readonly string[];
  readonly templates: ReadonlyMap<Model, readonly FileRecord[]>;
}

/** Keys that serve the library's own checks, and for which there is no field. */
const LIBRARY_ONLY = ['is_powered', 'poe', '_is_power_source', 'front_image', 'rear_image'];
const DEVICE_ONLY = [
  'slug',
  'u_height',
  'is_full_depth',
  'subdevice_role',
  'device-bays',
  'inventory-items',
];

function without({ place, values }: FileRecord, keys: readonly string[]): FileRecord {
  return {
    place,
    values: Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key))),
  };
}

function modelFor({ place, values }: FileRecord): Model {
  const folder = place.file.match(/(device|module)-types(?=[/\\.])/g)?.at(-1);
  if (folder) return folder === 'module-types' ? moduleType : deviceType;
  return DEVICE_ONLY.some((key) => key in values) ? deviceType : moduleType;
}

function listIn({ place, values }: FileRecord, key: string): FileRecord[] {
  const problems: FileProblem[] = [];
  const list = values[key] ?? [];
  const records = Array.isArray(list) ? recordsIn(list, place.file, problems) : undefined;
  if (records && problems.length === 0) return records;
  throw new InvalidValue(`${key} must be a list of objects.`);
}

function textIn({ values }: FileRecord, key: string): string {
  if (isBlank(values[key])) throw new InvalidValue(`${key} is missing.`);
  return written(values[key]);
}

/** The newer form lists mappings apart from the ports. The pipeline takes them with the front port. */
function mapped(ports: readonly FileRecord[], mappings: readonly FileRecord[]): FileRecord[] {
  const byPort = groupBy(mappings, (mapping) => textIn(mapping, 'front_port'));
  const names = new Set(ports.map((port) => textIn(port, 'name')));
  const stray = [...byPort.keys()].find((name) => !names.has(name));
  if (stray)
    throw new InvalidValue(
      `${MAPPINGS} names the front port ${quoted(stray)}, which is not listed.`,
    );
  return ports.map((port) => {
    const rear_ports = byPort.get(textIn(port, 'name'))?.map((mapping) => {
      const { front_port_position: position, ...rest } = without(mapping, ['front_port']).values;
      const unknown = Object.keys(rest).find(
        (key) => !['rear_port', 'rear_port_position'].includes(key),
      );
      if (unknown) throw new InvalidValue(`A port mapping has no ${quoted(unknown)}.`);
      return { ...rest, position, rear_port: textIn(mapping, 'rear_port') };
    });
    return rear_ports ? { ...port, values: { ...port.values, rear_ports } } : port;
  });
}

/** Keys that mean something elsewhere in a file, such as `mgmt_only` on a console port. */
function strayKeys(type: Model, records: readonly FileRecord[]): string[] {
  const keys = new Set(records.flatMap(({ values }) => Object.keys(values)));
  const isKnown = (key: string): boolean =>
    [deviceType, ...SECTIONS.values()].some(({ fields }) => fields.has(key));
  return [...keys].filter((key) => !type.fields.has(key) && isKnown(key));
}

function definitionOf(record: FileRecord): Definition {
  const model = modelFor(record);
  const templates = new Map<Model, FileRecord[]>();
  const notes: string[] = [];
  for (const [section, type] of SECTIONS) {
    const given = listIn(record, section);
    const strays = strayKeys(type, given);
    if (strays.length > 0)
      notes.push(
        `${record.place.file}: ${section} have no ${strays.join(', ')}, which was passed over.`,
      );
    const listed = given.map((one) => without(one, [...LIBRARY_ONLY, ...strays]));
    if (listed.length > 0 && !type.fields.has(OWNER_LINKS.get(model)!))
      throw new InvalidValue(`A ${model.name} cannot have ${section}.`);
    templates.set(
      type,
      type === frontPortTemplate ? mapped(listed, listIn(record, MAPPINGS)) : listed,
    );
  }
  const { place, values } = without(record, [...LIBRARY_ONLY, ...SECTIONS.keys(), MAPPINGS]);
  return {
    model,
    place,
    values,
    templates,
    notes,
    manufacturer: textIn(record, 'manufacturer'),
    name: textIn(record, 'model'),
  };
}

/** The types in a YAML or JSON file. Those that cannot be read become problems. */
export function definitionsIn(file: FileInput, problems: FileProblem[]): Definition[] {
  const documents = reading(file.name, problems, () => {
    const found = readYaml(decodeText(bytesOf(file)).text).flat();
    if (found.length === 0) throw new Unreadable('It is empty.');
    return found;
  });
  return recordsIn(documents ?? [], file.name, problems).flatMap((record) => {
    try {
      return definitionOf(record);
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      problems.push({ ...record.place, message: error.message });
      return [];
    }
  });
}
