import { OperatorError } from '../operator-error.ts';
import { HOW_TO_DUMP } from './dump-text.ts';
import type { Dump } from './source.ts';

/** NetBox's database holds no version, but the number of each app's last migration tells. */
const FIRST_OF_4_1 = { dcim: 190, extras: 121, ipam: 70 };
const NULL_CHOICES_IN_DCIM = 194;
const LAST_KNOWN: Readonly<Record<string, number>> = {
  circuits: 59,
  core: 24,
  dcim: 241,
  extras: 140,
  ipam: 94,
  tenancy: 24,
  users: 16,
  virtualization: 57,
  vpn: 12,
  wireless: 20,
};
/** A patch release adds a few migrations; a feature release adds more. */
const PATCH_MIGRATIONS = 5;

export const NETBOX_APPS: readonly string[] = Object.keys(LAST_KNOWN);

/** Every supported version has these, so a dump without one was made with a table filter. */
const ALWAYS_THERE = ['dcim_site', 'dcim_device', 'ipam_prefix', 'users_user'];

export function tooNew({ file }: Dump, evidence: string): OperatorError {
  return new OperatorError(
    `${file} comes from a NetBox newer than 4.6 (${evidence}). This release of Plinth reads 4.1 to 4.6: upgrade Plinth, or import a backup made before NetBox was upgraded.`,
  );
}

export interface Version {
  /** Newer than the last patch release that we know, but close to it. */
  readonly aheadOfKnown: boolean;
  /** Until 4.2, an unset choice was stored as empty text. */
  readonly blankChoices: boolean;
}

/** Refuses what is not a whole dump of a supported NetBox. */
export async function checkVersion(dump: Dump): Promise<Version> {
  const migrations = dump.sources.get('django_migrations');
  const missing = ['django_migrations', 'django_content_type'].find(
    (name) => !dump.sources.get(name)?.rows,
  );
  const incomplete = (table: string): OperatorError =>
    new OperatorError(
      `${dump.file} is not a whole NetBox database: it has no data for ${table}. Dump all tables, with their rows: \`${HOW_TO_DUMP}\`.`,
    );
  if (!migrations || missing) throw incomplete(missing!);
  const rows = await dump.query<{ app: string; last: number }>(`
    select ${migrations.read('app')} as app,
           max(substring(${migrations.read('name')} from '^\\d{1,9}')::int) as last
    from ${migrations.table} s group by 1`);
  const last = new Map(rows.map((row) => [row.app, row.last]));
  if (!last.has('dcim')) throw incomplete('dcim_site');
  if (Object.entries(FIRST_OF_4_1).some(([app, first]) => (last.get(app) ?? 0) < first)) {
    throw new OperatorError(
      `${dump.file} comes from a NetBox older than 4.1. Upgrade NetBox to a version from 4.1 to 4.6, let it migrate, and dump again.`,
    );
  }
  const absent = ALWAYS_THERE.find((name) => !dump.sources.has(name));
  if (absent) throw incomplete(absent);
  const lead = (app: string): number => (last.get(app) ?? 0) - LAST_KNOWN[app]!;
  const farAhead = NETBOX_APPS.find((app) => lead(app) > PATCH_MIGRATIONS);
  if (farAhead) throw tooNew(dump, `it has migration ${last.get(farAhead)} of ${farAhead}`);
  return {
    aheadOfKnown: NETBOX_APPS.some((app) => lead(app) > 0),
    blankChoices: last.get('dcim')! < NULL_CHOICES_IN_DCIM,
  };
}
