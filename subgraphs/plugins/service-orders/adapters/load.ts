import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Runtime, type Setting, setting, z } from 'plinth/plugin';
import * as builtin from './builtin.ts';
import type { Adapters } from './interfaces.ts';
import * as memory from './memory.ts';

const FORMS = '`builtin`, `memory`, or `<module>#<export>`';
const CIRCUIT_ADAPTER = setting(
  'CIRCUIT_ADAPTER',
  z.string().default('builtin'),
  `Where service orders find and make circuits: ${FORMS}.`,
);
const LOCATION_ADAPTER = setting(
  'LOCATION_ADAPTER',
  z.string().default('builtin'),
  `Where service orders find sites: ${FORMS}.`,
);
const NOTIFICATION_ADAPTER = setting(
  'NOTIFICATION_ADAPTER',
  z.string().optional(),
  `What announces a completed or failed service order: ${FORMS}.`,
);

async function find(role: keyof Adapters, value: string): Promise<unknown> {
  if (value === 'builtin') return builtin[role];
  if (value === 'memory') return memory[role];
  const [, module, name] = /^(.+)#([^#]+)$/.exec(value) ?? [];
  if (!module || !name) throw new Error(`expected ${FORMS}`);
  const address =
    module.startsWith('.') || isAbsolute(module) ? pathToFileURL(resolve(module)).href : module;
  const found = ((await import(address)) as Record<string, unknown>)[name];
  if (!found) throw new Error(`the module has no export "${name}"`);
  return found;
}

async function load<Role extends keyof Adapters>(
  { settings }: Runtime,
  role: Role,
  chosen: Setting<string | undefined>,
): Promise<Adapters[Role] | undefined> {
  const value = settings.get(chosen);
  if (!value) return undefined;
  try {
    const adapter = (await find(role, value)) as Record<string, unknown>;
    const missing = Object.keys(builtin[role]).filter(
      (operation) => typeof adapter[operation] !== 'function',
    );
    if (missing.length > 0) throw new Error(`it lacks ${missing.join(', ')}`);
    return adapter as unknown as Adapters[Role];
  } catch (cause) {
    throw new Error(`${chosen.name}: "${value}" cannot be used: ${(cause as Error).message}`, {
      cause,
    });
  }
}

async function loadAll(runtime: Runtime): Promise<Adapters> {
  return {
    circuits: (await load(runtime, 'circuits', CIRCUIT_ADAPTER))!,
    locations: (await load(runtime, 'locations', LOCATION_ADAPTER))!,
    notifications: await load(runtime, 'notifications', NOTIFICATION_ADAPTER),
  };
}

export const adaptersOf = (runtime: Runtime): Promise<Adapters> => runtime.use(loadAll);

/** The roles whose IDs are those of Plinth's own objects. */
export async function builtinRoles(runtime: Runtime): Promise<string[]> {
  const adapters = await adaptersOf(runtime);
  return (['circuits', 'locations'] as const).filter((role) => adapters[role] === builtin[role]);
}
