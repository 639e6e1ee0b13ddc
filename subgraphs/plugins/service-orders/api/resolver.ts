import {
  type Context,
  DateTimeScalar,
  enqueue,
  graphql,
  Guarded,
  invalid,
  may,
  mayOn,
  objectTypeOf,
  toId,
} from 'plinth/plugin';
import { builtinRoles } from '../adapters/load.ts';
import { provisioningSync } from '../job.ts';
import { type Order, order } from '../models/order.ts';
import { cancelOrder, submitOrder } from '../services/transitions.ts';

const { Arg, Ctx, ID, Int, Mutation, Query, Resolver } = graphql;
const ORDER_ID = { description: 'The ID of the order.' };

@Resolver()
export class OrderResolver {
  @Mutation(() => objectTypeOf(order), {
    description: 'Submits a draft or failed order, and queues the job that carries it out.',
  })
  @Guarded(mayOn('change', order))
  service_order_submit(
    @Ctx() context: Context,
    @Arg('id', () => ID, ORDER_ID) id: string,
  ): Promise<Order> {
    return submitOrder(context, toId(id), provisioningSync);
  }

  @Mutation(() => objectTypeOf(order), {
    description: 'Cancels a draft, submitted or failed order.',
  })
  @Guarded(mayOn('change', order))
  service_order_cancel(
    @Ctx() context: Context,
    @Arg('id', () => ID, ORDER_ID) id: string,
  ): Promise<Order> {
    return cancelOrder(context, toId(id));
  }

  @Mutation(() => ID, { description: 'Queues the job Provisioning Sync, and gives its ID.' })
  @Guarded(may('change', order))
  async service_order_sync(
    @Ctx() context: Context,
    @Arg('schedule_at', () => DateTimeScalar, {
      nullable: true,
      description: 'When it runs; at once unless given.',
    })
    at?: string | null,
    @Arg('interval', () => Int, {
      nullable: true,
      description: 'Minutes between runs, to repeat it.',
    })
    minutes?: number | null,
  ): Promise<number> {
    if ((minutes ?? 1) < 1) throw invalid('interval', 'An interval is at least one minute.');
    return (await enqueue(context, provisioningSync, {
      scheduleAt: at ?? undefined,
      interval: minutes ?? undefined,
    }))!.id!;
  }

  @Query(() => [String], {
    description: 'Which of `circuits` and `locations` are Plinth’s own in service orders.',
  })
  @Guarded(may('view', order))
  service_order_builtin_adapters(@Ctx() { runtime }: Context): Promise<string[]> {
    return builtinRoles(runtime);
  }
}
