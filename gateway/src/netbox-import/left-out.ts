import type { Dump } from './source.ts';
import { NETBOX_APPS, tooNew, type Version } from './version.ts';

type Reasons = readonly (readonly [name: RegExp, reason: string])[];

const TABLE_REASONS: Reasons = [
  [/^extras_cachedvalue$/, "NetBox's search index; Plinth builds its own"],
  [/^thumbnail_/, 'a cache of thumbnails'],
  [/^auth_permission$/, "Django's list of permission names; object permissions are imported"],
  [
    /^(auth_group|users_group_permissions|users_user_user_permissions)/,
    "Django's own permissions, which NetBox does not apply; object permissions are imported",
  ],
  [/^django_migrations$/, "NetBox's record of its migrations, read only for the version"],
  [/^django_session$/, 'browser sessions; everyone signs in again'],
  [/^django_admin_log$/, "the log of Django's admin site, which NetBox dropped"],
  [/^social_auth_/, 'links to single sign-on accounts; set up single sign-on in Plinth'],
  [
    /^core_autosyncrecord$/,
    "an index of the objects that sync by themselves, which each object's own flag also says",
  ],
  [/^extras_(branch|stagedchange)$/, 'staged changes, which NetBox dropped in 4.3'],
  [/^taggit_/, "a library's own tables, which NetBox does not use; NetBox's tags are imported"],
];

const COLUMN_REASONS: Reasons = [
  [/^users_user\.is_staff$/, 'NetBox dropped this flag in 4.5; use is_superuser or permissions'],
  [/^dcim_module\.local_context_data$/, 'NetBox never used it, and dropped it in 4.6'],
];

/** What NetBox derives from other columns. */
const CACHES =
  /\.(_\w+|\w+_count|lft|rght|tree_id|level|total_vlan_ids|available_power)$|^ipam_iprange\.size$|^core_objecttype\.|^django_/;

const reasonIn = (reasons: Reasons, name: string): string | undefined =>
  reasons.find(([pattern]) => pattern.test(name))?.[1];

/** Accounts for every table and column that held data and was not read. */
export async function listLeftOut(dump: Dump, { aheadOfKnown }: Version): Promise<void> {
  const untaken = dump.untaken;
  for (const { name, rows } of untaken) {
    const known = reasonIn(TABLE_REASONS, name);
    if (!known && aheadOfKnown && NETBOX_APPS.includes(name.split('_')[0]!))
      throw tooNew(dump, `it has the table ${name}`);
    dump.leaveOut(
      name,
      rows,
      known ?? 'not a table of NetBox itself; a plugin or an earlier version made it',
    );
  }
  for (const { name, rows } of dump.outside)
    dump.leaveOut(name, rows, "outside NetBox's schema, as the tables of a branch are");
  for (const source of dump.sources.values()) {
    if (untaken.includes(source)) continue;
    for (const column of source.unreadColumns) {
      const name = `${source.name}.${column}`;
      if (CACHES.test(name)) continue;
      const known = reasonIn(COLUMN_REASONS, name);
      if (!known && aheadOfKnown) throw tooNew(dump, `it has the column ${name}`);
      const filled = await dump.count(
        `${source.table} s where ${source.read(column)} not in ('', 'f')`,
      );
      dump.leaveOut(name, filled, known ?? 'a column that NetBox 4.6 does not have');
    }
  }
}
