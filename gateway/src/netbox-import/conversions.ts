import { digestImportedToken } from '@plinth/identity';
import { jsonb, type Runtime } from '@plinth/kit';
import { allModels, objectTypesOf } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { isDeclared, keyOfType } from './object-types.ts';
import type { Dump } from './source.ts';
import { renamed, type Upgrade } from './upgrades.ts';
import type { Version } from './version.ts';

function converted(table: string, column: string, convert: (value: string) => string): Upgrade {
  return ({ sources }) => {
    const source = sources.get(table);
    if (source?.has(column)) source.derive(column, convert(source.read(column)));
  };
}

/** `39:12` becomes `dcim.interface:12`. */
const NODE = `${keyOfType("split_part(node, ':', 1)")} || ':' || split_part(node, ':', 2)`;

const cablePathNodes = (nodes: string): string =>
  `array(select ${NODE} from unnest(${nodes}::text[]) with ordinality nodes (node, place) order by place)`;

const cablePathSteps = (path: string): string => `
  to_jsonb(array(
    select to_jsonb(array(
      select ${NODE} from jsonb_array_elements_text(step) with ordinality nodes (node, place) order by place
    ))
    from jsonb_array_elements(${path}::jsonb) with ordinality steps (step, place) order by place
  ))`;

/** PostgreSQL's ranges leave out their upper end; ours hold it. */
const inclusiveRanges = (ranges: string): string => `
  to_jsonb(array(
    select jsonb_build_array(lower(span), upper(span) - 1)
    from unnest(${ranges}::int4range[]) span where not isempty(span) order by span
  ))`;

/** NetBox keeps a list of object types in a table of pairs; we keep their keys in a column. */
const objectTypeLists: Upgrade = async (dump) => {
  for (const { table, columns } of allModels()) {
    for (const { name, kind } of columns.values()) {
      const owner = kind.item && objectTypesOf(kind) && dump.sources.get(table);
      const pairs = owner && dump.take(`${table}_${name}`);
      if (!owner || !pairs) continue;
      const type = pairs.read(pairs.has('objecttype_id') ? 'objecttype_id' : 'contenttype_id');
      const lists = `lists_of_${table}_${name}`;
      await dump.query(`
        create temporary table ${lists} on commit drop as
        select ${pairs.read(`${table.split('_')[1]}_id`)} as owner,
               array_agg(${keyOfType(type)} order by ${pairs.read('id')}::bigint) as keys
        from ${pairs.table} s where ${isDeclared(type)} group by 1`);
      await dump.query(`create index on ${lists} (owner)`);
      owner.derive(
        name,
        `coalesce((select keys from ${lists} where owner = ${owner.read('id')}), '{}')`,
      );
      const lost = await dump.count(`${pairs.table} s where not ${isDeclared(type)}`);
      dump.leaveOut(pairs.name, lost, 'they name object types that Plinth does not have');
    }
  }
};

/** From the shape of NetBox 4.6 to ours. */
export const CONVERSIONS: readonly Upgrade[] = [
  objectTypeLists,
  renamed('users_user', 'password', 'password_hash'),
  renamed('ipam_prefix', '_children', 'children'),
  converted('dcim_cablepath', '_nodes', cablePathNodes),
  converted('dcim_cablepath', 'path', cablePathSteps),
  converted('ipam_vlangroup', 'vid_ranges', inclusiveRanges),
  converted(
    'extras_customfieldchoiceset',
    'extra_choices',
    (pairs) => `to_jsonb(${pairs}::text[])`,
  ),
  converted('core_job', 'log_entries', (entries) => `to_jsonb(${entries}::jsonb[])`),
];

export function nullifyBlankChoices({ sources }: Dump, { blankChoices }: Version): void {
  for (const { table, columns } of allModels()) {
    const source = sources.get(table);
    for (const { name, kind, nullable } of columns.values()) {
      // Some later releases still wrote an empty cable end when a cable was removed,
      // and no release cleared its empty time zones.
      const due =
        (blankChoices && kind.choices) || kind.name === 'time_zone' || name === 'cable_end';
      if (due && nullable && source?.has(name))
        source.derive(name, `nullif(${source.read(name)}, '')`);
    }
  }
}

/** NetBox keeps version 1 tokens in plain text. We keep only what verifies them. */
export async function digestPlainTokens(dump: Dump, runtime: Runtime): Promise<void> {
  const tokens = dump.sources.get('users_token');
  if (!tokens) return;
  const [id, plaintext] = [tokens.read('id'), tokens.read('plaintext')];
  const plain = await dump.query<{ id: string; secret: string }>(
    `select ${id} as id, ${plaintext} as secret from ${tokens.table} s where ${plaintext} <> ''`,
  );
  const digests = plain.map((token) => ({
    id: token.id,
    digest: digestImportedToken(runtime, token.secret).hmac_digest,
  }));
  await dump.query(
    'create temporary table digests (id text primary key, digest text) on commit drop',
  );
  await dump.db.rows(
    sql`insert into digests select * from jsonb_populate_recordset(null::digests, ${jsonb(digests)})`,
  );
  const digest = `(select digest from digests where id = ${id})`;
  tokens.derive('hmac_digest', `coalesce(${digest}, ${tokens.read('hmac_digest')})`);
}
