import { jsonSetting, type Runtime, setting } from '@plinth/kit';
import { z } from 'zod';
import { generatedKey, storedKey } from '../keys/generated-keys.ts';

const API_TOKEN_PEPPERS = setting(
  'API_TOKEN_PEPPERS',
  jsonSetting(
    z
      .record(z.string(), z.string().min(50))
      // Checked here, since a complaint about a single key would print what may be a pepper.
      .refine((peppers) => Object.keys(peppers).every((id) => /^\d+$/.test(id) && +id < 2 ** 15), {
        message: 'Each key must be a number below 32768',
      }),
  ).optional(),
  'Numbered keys for the digests of API tokens, as JSON: {"1": "<50 characters or more>"}. The highest signs new tokens. Without it, one is generated in the data folder.',
);

/** NetBox numbers its peppers from 1, so configuring those later displaces nothing. */
const GENERATED_ID = 0;
const FILE = 'api-token-pepper';

export interface Peppers {
  readonly byId: ReadonlyMap<number, string>;
  readonly currentId: number;
}

export function peppers(runtime: Runtime): Peppers {
  const configured = Object.entries(runtime.settings.get(API_TOKEN_PEPPERS) ?? {});
  const generated = (configured.length > 0 ? storedKey : generatedKey)(runtime, FILE);
  const byId = new Map(generated ? [[GENERATED_ID, generated]] : []);
  for (const [id, pepper] of configured) byId.set(Number(id), pepper);
  return { byId, currentId: Math.max(...byId.keys()) };
}

export function knowsPepper(runtime: Runtime, id: number): boolean {
  return runtime.use(peppers).byId.has(id);
}
