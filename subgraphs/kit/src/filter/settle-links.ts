import type { Hop, Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { scopeOf } from '../access/permitted.ts';
import type { Context } from '../runtime/context.ts';
import { idList } from '../runtime/sql.ts';
import { needsJoin, startingAt, startsOf } from './compile.ts';
import { allOf, anyOf, type Filter, NEVER, related } from './tree.ts';

type Related = Extract<Filter, { op: 'related' }>;

/** Where a condition stands: behind a link, or as one of several alternatives. */
interface Place {
  readonly behindLink?: boolean;
  readonly alternative?: boolean;
}

/** A link that leads to more than this many objects is left to a join. */
const MAX_IDS = 5000;
const MAX_LOOKUPS = 24;

const joinsById = ({ from, to }: Hop): boolean =>
  !from.array && !to.array && (from.column === 'id' || to.column === 'id');

function followsLinks(filter: Filter): boolean {
  if (filter.op === 'and' || filter.op === 'or') return filter.of.some(followsLinks);
  return filter.op === 'related';
}

function isWorthLookingUp({ relation: { routes }, where }: Related, place: Place): boolean {
  if (!routes.every(([first]) => joinsById(first!))) return false;
  if (!routes.every((route) => needsJoin(route, where))) return false;
  if (place.alternative || routes.length > 1) return true;
  // In a large table, the list's other conditions may be the better start.
  if (routes[0]!.some(({ to }) => to.model?.plentiful)) return false;
  // The first link of a chain stays a join, along which the rows may already come in order.
  return !!place.behindLink || !followsLinks(where);
}

/** The same condition on the link's own column, unless too many objects meet it. */
async function lookedUp(context: Context, filter: Related): Promise<Filter> {
  const { routes } = filter.relation;
  const scope = scopeOf(context);
  const lists = routes.map(
    (route) =>
      sql`array(${startsOf(scope, route, filter.where)} limit ${sql.raw(String(MAX_IDS + 1))})`,
  );
  const [row] = await context.db.rows<{ found: number[][] }>(
    sql`select json_build_array(${sql.join(lists, sql`, `)}) as found`,
  );
  if (row!.found.some((ids) => ids.length > MAX_IDS)) return filter;
  return anyOf(
    row!.found.map((ids, index): Filter => {
      if (ids.length === 0) return NEVER;
      return { op: 'sql', build: (own) => startingAt(routes[index]![0]!, own, idList(ids)) };
    }),
  );
}

/**
 * An equal filter for the present moment, in which links to few objects have become lists of IDs.
 * PostgreSQL can use no index for a subquery under OR, and cannot know how many rows a slug stands
 * for, so in a large table it would test every row in turn.
 */
export function withLinksSettled(context: Context, model: Model, filter: Filter): Promise<Filter> {
  let lookups = 0;
  async function settled(part: Filter, place: Place): Promise<Filter> {
    if (part.op === 'and' || part.op === 'or') {
      const within = { ...place, alternative: place.alternative || part.op === 'or' };
      const parts = await Promise.all(part.of.map((one) => settled(one, within)));
      return part.op === 'and' ? allOf(parts) : anyOf(parts);
    }
    if (part.op !== 'related') return part;
    const link = related(part.relation, await settled(part.where, { behindLink: true }));
    const wanted = link.op === 'related' && isWorthLookingUp(part, place);
    return wanted && (lookups += 1) <= MAX_LOOKUPS ? lookedUp(context, link) : link;
  }
  return model.plentiful ? settled(filter, {}) : Promise.resolve(filter);
}
