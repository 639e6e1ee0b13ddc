import {
  type Context,
  createObjects,
  findRows,
  groupBy,
  models,
  type RowOf,
  updateObjects,
} from 'plinth/plugin';
import type { Rule } from './rule.ts';
import { TemplateError } from './template.ts';

const MAX_NAME = 64;

export type Port = Pick<
  RowOf<typeof models.deviceInterface>,
  'id' | 'name' | 'device_id' | 'module_id' | 'type' | 'enabled'
>;

/** What becomes of one interface and its channels. Names beyond the ports are new interfaces. */
export interface Rename {
  readonly rule: Rule;
  readonly ports: readonly [Port, ...Port[]];
  readonly names: readonly string[];
  /** Why it cannot be done. */
  obstacle?: string;
}

export function portsOn(context: Context, deviceIds: readonly number[]): Promise<Port[]> {
  return findRows(context, models.deviceInterface, {
    where: { device_id__in: [...new Set(deviceIds)] },
    select: ['name', 'device_id', 'module_id', 'type', 'enabled'],
    ordering: [],
  });
}

export function renameOf(rule: Rule, ports: Rename['ports'], makeNames: () => string[]): Rename {
  try {
    const names = makeNames();
    if (names.some((name) => !name || [...name].length > MAX_NAME))
      throw new TemplateError(`A new name must have 1 to ${MAX_NAME} characters.`);
    if (new Set(names).size < names.length)
      throw new TemplateError('Two channels would have the same name.');
    return { rule, ports, names };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { rule, ports, names: [], obstacle: error.message };
  }
}

export const changesNothing = ({ ports, names, obstacle }: Rename): boolean =>
  !obstacle && names.every((name, place) => ports[place]?.name === name);

export const goesAhead = (rename: Rename): boolean => !rename.obstacle && !changesNothing(rename);

/** A name that another rename frees counts as free, so blocking one may block others. */
export function blockCollisions(renames: readonly Rename[], ports: readonly Port[]): void {
  const portsByDevice = groupBy(ports, (port) => port.device_id);
  for (const [device, ofDevice] of groupBy(renames, (rename) => rename.ports[0].device_id)) {
    for (let settled = false; !settled;) {
      const moving = ofDevice.filter(goesAhead);
      const taken = new Set(portsByDevice.get(device)!.map((port) => port.name));
      for (const port of moving.flatMap((rename) => rename.ports)) taken.delete(port.name);
      for (const rename of moving) {
        if (rename.names.some((name) => taken.has(name)))
          rename.obstacle = 'A new name is taken by another interface of the device.';
        else for (const name of rename.names) taken.add(name);
      }
      settled = moving.every(({ obstacle }) => !obstacle);
    }
  }
}

/** Gives the number of interfaces that were renamed or added. */
export async function carryOut(context: Context, renames: readonly Rename[]): Promise<number> {
  const wanted = renames.filter(goesAhead);
  const renamed = wanted.flatMap(({ ports, names }) =>
    ports.map(({ id }, place) => ({ id, name: names[place] })),
  );
  const added = wanted.flatMap(({ ports, names }) => {
    const [{ device_id, module_id, type, enabled }] = ports;
    return names.slice(ports.length).map((name) => ({ name, device_id, module_id, type, enabled }));
  });
  if (renamed.length > 0)
    await updateObjects(context, models.deviceInterface, renamed, { skip: ['rule'] });
  if (added.length > 0) await createObjects(context, models.deviceInterface, added);
  return renamed.length + added.length;
}
