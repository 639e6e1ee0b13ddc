import {
  type Context,
  createObjects,
  deleteObjects,
  findRows,
  Guarded,
  invalid,
  JsonScalar,
  signedIn,
  takeLocks,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import { isObject, type RowOf } from '@plinth/schema';
import { dashboard } from '@plinth/schema/models';
import { Arg, Ctx, Field, Mutation, ObjectType, Query, Resolver } from 'type-graphql';

@ObjectType({ description: 'The widgets on your home page.' })
class OwnDashboard {
  @Field(() => JsonScalar, { description: 'Where each widget is.' })
  layout!: unknown;

  @Field(() => JsonScalar, { description: 'The kind and settings of each widget, by its ID.' })
  config!: unknown;
}

const EMPTY: OwnDashboard = { layout: [], config: {} };

async function own(context: Context): Promise<RowOf<typeof dashboard> | undefined> {
  const [row] = await findRows(context, dashboard, {
    where: { user: context.caller.userId },
    ordering: [],
  });
  return row;
}

@Resolver()
export class DashboardResolver {
  @Query(() => OwnDashboard, { description: 'Your dashboard; empty until you save one.' })
  @Guarded(signedIn)
  async my_dashboard(@Ctx() context: Context): Promise<OwnDashboard> {
    return (await own(context)) ?? EMPTY;
  }

  @Mutation(() => OwnDashboard, { description: 'Replaces the given parts of your dashboard.' })
  @Guarded(signedIn)
  my_dashboard_save(
    @Ctx() outer: Context,
    @Arg('layout', () => JsonScalar, { nullable: true, description: 'A list of places.' })
    layout: unknown,
    @Arg('config', () => JsonScalar, { nullable: true, description: 'Widgets by ID.' })
    config: unknown,
  ): Promise<OwnDashboard> {
    if (layout !== undefined && !Array.isArray(layout)) throw invalid('layout', 'Expected a list.');
    if (config !== undefined && !isObject(config)) throw invalid('config', 'Expected an object.');
    return writeTransaction(outer, async (context) => {
      const user = context.caller.userId;
      await takeLocks(context, [`dashboard:${user}`]);
      const held = await own(context);
      const [saved] = held
        ? await updateObjects(context, dashboard, [{ id: held.id, layout, config }])
        : await createObjects(context, dashboard, [{ user, layout, config }]);
      return saved!;
    });
  }

  @Mutation(() => OwnDashboard, { description: 'Empties your dashboard.' })
  @Guarded(signedIn)
  async my_dashboard_reset(@Ctx() context: Context): Promise<OwnDashboard> {
    const held = await own(context);
    if (held) await deleteObjects(context, dashboard, [held.id], { skipMissing: true });
    return EMPTY;
  }
}
