import {
  admitted,
  ANY_OBJECT,
  type Context,
  DateTimeScalar,
  Guarded,
  JsonScalar,
  loadObject,
  may,
  namedType,
  notFound,
  objectTypeOf,
  rowsById,
  toId,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { job, objectChange } from '@plinth/schema/models';
import type { GraphQLResolveInfo } from 'graphql';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  ID,
  Info,
  ObjectType,
  Query,
  Resolver,
  Root,
  Subscription,
} from 'type-graphql';
import { type ChangeNotice, type Watch, watchChanges } from './changes.ts';
import { currentHorizon } from './horizon.ts';
import { watchJobs } from './jobs.ts';

@ObjectType({ description: 'Tells that an object was created, changed or deleted.' })
class ChangeEvent {
  @Field(() => ID, { description: 'The ID of its change record. Resume with it as `after`.' })
  readonly change_id!: number;

  @Field(() => String, { description: 'create, update or delete.' })
  readonly action!: string;

  @Field(() => String, { description: 'Such as dcim.site.' })
  readonly object_type!: string;

  @Field(() => ID, { description: 'The ID of the object.' })
  readonly object_id!: number;

  @Field(() => DateTimeScalar, { description: 'When it happened.' })
  readonly time!: string;

  @Field(() => namedType(ANY_OBJECT), {
    nullable: true,
    description: 'The object as it is now; null once it is deleted.',
  })
  object(
    @Root() { object_type, object_id }: ChangeNotice,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow | null> {
    return loadObject(context, info, { type: object_type, id: object_id });
  }

  @Field(() => objectTypeOf(objectChange), {
    nullable: true,
    description: 'Its change record, if you may view that.',
  })
  change(
    @Root() { change_id }: ChangeNotice,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow | null> {
    return loadObject(context, info, { type: objectChange.key, id: change_id });
  }
}

@ArgsType()
class WatchArguments {
  @Field(() => [String], { nullable: true, description: 'All that you may view, unless given.' })
  readonly types?: string[];

  @Field(() => JsonScalar, { nullable: true, description: 'REST-style filters, for each type.' })
  readonly params?: unknown;

  @Field(() => ID, { nullable: true, description: 'Begins after this change, in place of now.' })
  readonly after?: string;
}

async function subscribeToJobs(
  context: Context,
  id?: string | null,
): Promise<AsyncIterable<AnyRow>> {
  if (typeof id !== 'string') return watchJobs(context);
  if ((await rowsById(context, job, [toId(id)], { select: [] })).size === 0)
    throw notFound(job, id);
  return watchJobs(context, toId(id));
}

@Resolver()
export class LiveResolver {
  @Query(() => ID, {
    description: 'Read it before you load objects, then subscribe `after` it to miss no change.',
  })
  @Guarded(admitted)
  change_position(@Ctx() { runtime }: Context): Promise<number> {
    return currentHorizon(runtime, AbortSignal.timeout(60_000));
  }

  @Subscription(() => ChangeEvent, {
    description: 'Each change of an object that you may view, in the order of the change log.',
    subscribe: ({ context, args }) => watchChanges(context as Context, args as Watch),
  })
  @Guarded(admitted)
  object_changed(
    @Root() notice: ChangeNotice,
    @Args(() => WatchArguments) _watch: WatchArguments,
  ): ChangeNotice {
    return notice;
  }

  @Subscription(() => objectTypeOf(job), {
    description: 'The open jobs that you may view, then each as it is queued, logs or ends.',
    subscribe: ({ context, args }) =>
      subscribeToJobs(context as Context, (args as { id?: string }).id),
  })
  @Guarded(may('view', job))
  job_progress(
    @Root() row: AnyRow,
    @Arg('id', () => ID, { nullable: true, description: 'Only this job, until it has ended.' })
    _id?: string,
  ): AnyRow {
    return row;
  }
}
