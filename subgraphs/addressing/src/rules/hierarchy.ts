import {
  areFew,
  type Context,
  differs,
  idList,
  jsonb,
  recorder,
  takeLocks,
  type WriteHook,
} from '@plinth/kit';
import { prefix } from '@plinth/schema/models';
import { type SQL, sql } from 'drizzle-orm';
import type { Prefix } from '../space/contents.ts';
import { addressLocks } from '../space/locks.ts';
import { networkSpan, vrfSql } from '../space/networks.ts';

const SAME_VRF = sql`${vrfSql('other')} = ${vrfSql('t')}`;

/** Duplicates count once towards the depth, and each as a child. */
const DEPTH = sql`(select count(distinct other.prefix) from ipam_prefix other
  where other.prefix >> t.prefix and ${SAME_VRF})`;
const CHILDREN = sql`(select count(*) from ipam_prefix other
  where other.prefix << t.prefix and ${SAME_VRF})`;

/** `offset 0` keeps to one index lookup for each place; a join by VRF would compare all pairs. */
function relatives(places: SQL, containment: '>>' | '<<'): SQL {
  return sql`${places}, lateral (select t.id from ipam_prefix t
    where t.prefix ${sql.raw(containment)} other.prefix and ${SAME_VRF} offset 0) t`;
}

/** Adds rather than recounts, so that writes to different children of one prefix need not wait long. */
async function adjustAncestors(
  { db }: Context,
  places: SQL,
  moved: SQL,
  prepare: boolean,
): Promise<void> {
  await db.rows(
    sql`with gain as (
        select t.id, sum(other.change) as change from ${relatives(places, '>>')}
        where t.id <> all(${moved}) group by t.id having sum(other.change) <> 0
      ), held as (
        select id from ipam_prefix where id in (select id from gain) order by id for no key update
      )
      update ipam_prefix t set children = t.children + gain.change
      from gain join held using (id) where t.id = gain.id`,
    { prepare },
  );
}

export const hierarchyFollowsPrefixes: WriteHook = recorder(async (changes, context) => {
  const moves = changes.filter(
    ({ model, before, after }) =>
      model === prefix && (!before || !after || differs(model, before, after, ['prefix', 'vrf'])),
  );
  if (moves.length === 0) return;
  const left = moves.flatMap(({ before }) => (before as Prefix | undefined) ?? []);
  const arrived = moves.flatMap(({ after }) => (after as Prefix | undefined) ?? []);
  const touched = [...left, ...arrived].map((row, place) => ({
    prefix: row.prefix,
    vrf_id: row.vrf_id,
    change: place < left.length ? -1 : 1,
  }));
  const spans = touched.map((place) => ({ ...networkSpan(place.prefix), vrf_id: place.vrf_id }));
  await takeLocks(context, addressLocks('prefixes', spans));
  const places = sql`jsonb_to_recordset(${jsonb(touched)}) other(prefix cidr, vrf_id bigint, change integer)`;
  const moved = idList(arrived.map(({ id }) => id));
  const prepare = areFew(touched);
  await adjustAncestors(context, places, moved, prepare);
  const counted = await context.db.rows<Prefix>(
    sql`update ipam_prefix t set _depth = ${DEPTH},
        children = case when t.id = any(${moved}) then ${CHILDREN} else t.children end
      where t.id = any(${moved} || array(select t.id from ${relatives(places, '<<')}))
      returning t.id, t._depth, t.children`,
    { prepare },
  );
  // These are the rows that the write answers with.
  const byId = new Map(counted.map((row) => [row.id, row]));
  for (const row of arrived) Object.assign(row, byId.get(row.id));
});

export async function rebuildHierarchy(
  { db }: Context,
  report: (step: string) => void,
): Promise<void> {
  report('Counting the children of prefixes');
  await db.rows(sql`analyze ipam_prefix`);
  await db.rows(
    sql`with counted as materialized (
        select t.id, ${DEPTH} as depth, ${CHILDREN} as children from ipam_prefix t
      )
      update ipam_prefix t set _depth = counted.depth, children = counted.children from counted
      where t.id = counted.id and (t._depth, t.children) <> (counted.depth, counted.children)`,
  );
}
