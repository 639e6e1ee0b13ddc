import {
  type Context,
  Guarded,
  invalid,
  may,
  objectTypeOf,
  permittedSql,
  rowsById,
  selectionAt,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { ipAddress, prefix } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Ctx, Info, Int, Query, Resolver } from 'type-graphql';
import { hostSql, vrfSql } from '../space/networks.ts';

const MOST = 100;

@Resolver()
export class FullestPrefixesResolver {
  @Query(() => [objectTypeOf(prefix)], {
    description:
      'The IPv4 prefixes with the most addresses for their size. It leaves out containers, those marked as utilised, and links of /30 and longer.',
  })
  @Guarded(may('view', prefix))
  async fullest_prefixes(
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
    @Arg('limit', () => Int, { defaultValue: 10, description: `How many; at most ${MOST}.` })
    limit: number,
  ): Promise<AnyRow[]> {
    if (limit < 0 || limit > MOST) throw invalid('limit', `Give 0 to ${MOST}.`);
    const ranked = await context.db.rows<{ id: number }>(
      sql`select p.id from ipam_prefix p,
        lateral (select count(*) from ipam_ipaddress t
          where ${vrfSql('t')} = ${vrfSql('p')}
            and ${hostSql('t.address')} between ${hostSql('p.prefix')} and ${hostSql('broadcast(p.prefix)')}
            and ${permittedSql(context, ipAddress, 't')}) used
        where family(p.prefix) = 4 and masklen(p.prefix) < 30 and p.status <> 'container'
          and not p.mark_utilized and ${permittedSql(context, prefix, 'p')} and used.count > 0
        order by used.count * 2 ^ masklen(p.prefix) desc, p.id limit ${limit}`,
    );
    const select = selectionAt(context, info, prefix).names;
    const rows = await rowsById(
      context,
      prefix,
      ranked.map(({ id }) => id),
      { select },
    );
    return ranked.flatMap(({ id }) => rows.get(id) ?? []);
  }
}
