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
import { device, rack } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Ctx, Info, Int, Query, Resolver } from 'type-graphql';

@Resolver()
export class FullestRacksResolver {
  @Query(() => [objectTypeOf(rack)], {
    description: 'The racks whose devices take up the largest share of their fuller face.',
  })
  @Guarded(may('view', rack))
  async fullest_racks(
    @Arg('limit', () => Int, { defaultValue: 10, description: 'How many, up to 100.' })
    limit: number,
    @Info() info: GraphQLResolveInfo,
    @Ctx() context: Context,
  ): Promise<AnyRow[]> {
    if (limit < 0 || limit > 100) throw invalid('limit', 'Give 0 to 100.');
    const found = await context.db.rows<{ id: number }>(
      sql`select r.id from dcim_rack r join (
          select d.rack_id, greatest(
            sum(k.u_height) filter (where k.is_full_depth or d.face = 'front'),
            sum(k.u_height) filter (where k.is_full_depth or d.face = 'rear')) as units
          from dcim_device d join dcim_devicetype k on k.id = d.device_type_id
          where d.position is not null and not k.exclude_from_utilization
            and ${permittedSql(context, device, 'd')} group by d.rack_id
        ) mounted on mounted.rack_id = r.id
        where mounted.units > 0 and ${permittedSql(context, rack, 'r')}
        order by mounted.units / r.u_height desc, r.id limit ${limit}`,
    );
    const ids = found.map(({ id }) => id);
    const racks = await rowsById(context, rack, ids, {
      select: selectionAt(context, info, rack).names,
    });
    return ids.flatMap((id) => racks.get(id) ?? []);
  }
}
