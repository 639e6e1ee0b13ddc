import { type Context, Guarded, notFound, rowsById, toId } from '@plinth/kit';
import { modelOf } from '@plinth/schema';
import { powerFeed, powerPort } from '@plinth/schema/models';
import { Args, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { mayViewOneOf } from '../cabling/path-objects.ts';
import { TypeAndId } from '../cabling/resolver.ts';
import { PowerTree } from './draw.ts';

@ObjectType({
  description: 'What draws power from a feed or through a power port, or from one leg of it.',
})
class PowerDraw {
  @Field(() => String, { nullable: true, description: 'A, B or C; null for the whole.' })
  readonly leg?: string;

  @Field(() => Int, { description: 'The draw that is planned for, in watts.' })
  readonly allocated!: number;

  @Field(() => Int, { description: 'The most that may be drawn, in watts.' })
  readonly maximum!: number;

  @Field(() => Int, { description: 'How many outlets it supplies.' })
  readonly outlet_count!: number;

  @Field(() => [PowerDraw], { description: 'The same for each leg that outlets are on.' })
  readonly legs!: PowerDraw[];
}

@Resolver()
export class PowerResolver {
  @Query(() => PowerDraw, {
    description: 'The draw of a power feed or a power port, through any PDUs below it.',
  })
  @Guarded(mayViewOneOf([powerFeed.key, powerPort.key]))
  async power_draw(
    @Args(() => TypeAndId) { type, id }: TypeAndId,
    @Ctx() context: Context,
  ): Promise<PowerDraw> {
    const [feed] = (
      await rowsById(context, powerFeed, type === powerFeed.key ? [toId(id)] : [])
    ).values();
    const [port] = (
      await rowsById(context, powerPort, type === powerPort.key ? [toId(id)] : [])
    ).values();
    if (!feed && !port) throw notFound(modelOf(type), id);
    const cable = feed?.cable_id ?? null;
    const tree = await PowerTree.below(context, [cable], port && [port]);
    const outlets = tree.outlets(port ? [port] : tree.portsOnCable(cable));
    const legs = ['A', 'B', 'C'].map((leg) => {
      const cables = outlets
        .filter((outlet) => outlet.feed_leg === leg)
        .map((outlet) => outlet.cable_id);
      return { leg, ...tree.onCables(cables), outlet_count: cables.length, legs: [] };
    });
    return {
      ...(port ? tree.ofPort(port) : tree.onCables([cable])),
      outlet_count: outlets.length,
      legs: legs.some((leg) => leg.outlet_count > 0) ? legs : [],
    };
  }
}
