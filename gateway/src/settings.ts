import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { listSetting, type Setting, setting } from '@plinth/kit';
import { z } from 'zod';
import { BUNDLED } from './database/postgres-programs.ts';

const isNetwork = (text: string): boolean => {
  const [, address = '', length] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) > 0 && Number(length ?? 0) <= (isIP(address) === 4 ? 32 : 128);
};

/** The driver accepts several hosts, separated by commas, which a URL does not. */
const isDatabaseUrl = (text: string): boolean =>
  /^postgres(ql)?:\/\//.test(text) &&
  !/%(?![0-9a-f]{2})/i.test(text) &&
  URL.canParse(text.replace(/,[^@/?]*(?=[/?]|$)/, ''));

export const DATA_DIR: Setting<string | undefined> = setting(
  'PLINTH_DATA_DIR',
  z.string().optional(),
  'The folder for the embedded database, generated keys and media. Without it, `.plinth` in the checkout or beside the `node_modules` that holds Plinth, and `~/.local/share/plinth` for a global install.',
);

export const DATABASE_URL: Setting<string | undefined> = setting(
  'DATABASE_URL',
  z
    .string()
    .refine(
      isDatabaseUrl,
      'Expected postgres://user:password@host:5432/database, with special characters percent-encoded',
    )
    .optional(),
  'An external PostgreSQL 15 or later, in place of the embedded one.',
);

export const POSTGRES_BIN_DIR: Setting<string | undefined> = setting(
  'POSTGRES_BIN_DIR',
  z
    .string()
    .transform((folder) => (folder === BUNDLED ? folder : resolve(folder)))
    .optional(),
  'The folder of the PostgreSQL 18 programs that run the embedded database, or `bundled` for the copy from npm. Without it, a data folder keeps its build, and a new one prefers an installed build.',
);

export const DATABASE_CONNECTIONS: Setting<number> = setting(
  'DATABASE_CONNECTIONS',
  z.coerce.number().int().min(2).max(500).default(10),
  'The most connections that one process opens for requests.',
);

export const LOG_LEVEL: Setting<string> = setting(
  'LOG_LEVEL',
  z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  'The least severe messages that are logged: `debug`, `info`, `warn`, `error` or `silent`.',
);

export const TRUSTED_PROXIES: Setting<string[]> = setting(
  'TRUSTED_PROXIES',
  listSetting
    .pipe(
      z.array(z.string().refine(isNetwork, 'Expected an address or a network such as 10.0.0.0/8')),
    )
    .default([]),
  'Addresses or networks of reverse proxies, separated by commas. Only their `X-Forwarded-For`, `X-Forwarded-Proto` and `X-Forwarded-Host` headers count.',
);

export const MAX_BODY_MB: Setting<number> = setting(
  'MAX_BODY_MB',
  z.coerce.number().int().min(1).max(500).default(25),
  'The largest request body, in megabytes.',
);

export const DRAIN_SECONDS: Setting<number> = setting(
  'DRAIN_SECONDS',
  z.coerce.number().min(0).max(3600).default(20),
  'How long running requests get to finish when the server is told to stop.',
);

export const STATEMENT_TIMEOUT: Setting<number> = setting(
  'STATEMENT_TIMEOUT',
  z.coerce.number().min(0).max(86_400).default(120),
  'The seconds that one SQL statement may take; 0 for no limit. Migrations, imports of NetBox and backups have none.',
);

export const MAINTENANCE_MODE: Setting<boolean> = setting(
  'MAINTENANCE_MODE',
  z.stringbool().default(false),
  'Refuses every write but signing in and out, and runs no jobs.',
);
