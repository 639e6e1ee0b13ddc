import {
  type Context,
  DateTimeScalar,
  Guarded,
  invalid,
  JsonScalar,
  may,
  naming,
  toId,
} from '@plinth/kit';
import { type Model, modelOf, objectTypeKind } from '@plinth/schema';
import { objectChange } from '@plinth/schema/models';
import { Arg, Args, ArgsType, Ctx, Field, ID, Int, Query, Resolver } from 'type-graphql';
import { listLimit } from '../change-reports/report.ts';
import { ObjectDifference } from '../change-reports/types.ts';
import { differencesIn, stateAt } from './past.ts';

const MAX_DIFFERENCES = 10_000;

const loggedTypes = objectTypeKind({ feature: 'change_logging' });
const loggedModel = (type: string): Model => modelOf(naming('type', () => loggedTypes.parse(type)));

@ArgsType()
class PeriodArguments {
  @Field(() => DateTimeScalar, { description: 'The moment to compare from.' })
  start!: string;

  @Field(() => DateTimeScalar, { nullable: true, description: 'Now, unless given.' })
  end?: string | null;

  @Field(() => String, { nullable: true, description: 'Only objects of this type.' })
  type?: string | null;

  @Field(() => ID, { nullable: true, description: 'Only this object of the type.' })
  id?: string | null;

  @Field(() => Int, { nullable: true, description: 'The most objects; 200 unless given.' })
  limit?: number | null;

  @Field(() => Int, { nullable: true, description: 'How many objects to skip.' })
  offset?: number | null;
}

@Resolver()
export class HistoryResolver {
  @Query(() => JsonScalar, {
    nullable: true,
    description: 'An object as it was, in the form of a change record. Null if it did not exist.',
  })
  @Guarded(may('view', objectChange))
  object_at(
    @Ctx() context: Context,
    @Arg('type', () => String, { description: 'Such as `dcim.site`.' }) type: string,
    @Arg('id', () => ID, { description: 'The ID of the object.' }) id: string,
    @Arg('time', () => DateTimeScalar, { description: 'The moment.' }) time: string,
  ): Promise<unknown> {
    return stateAt(context, loggedModel(type), toId(id), time);
  }

  @Query(() => [ObjectDifference], {
    description: 'The net change of each object over a period. What ended as it began is left out.',
  })
  @Guarded(may('view', objectChange))
  changes_between(
    @Ctx() context: Context,
    @Args(() => PeriodArguments) { start, end, type, id, limit, offset }: PeriodArguments,
  ): Promise<ObjectDifference[]> {
    if (end && Date.parse(end) < Date.parse(start)) throw invalid('end', 'It is before the start.');
    if (id && !type) throw invalid('type', 'Give the type that the ID is of.');
    if ((offset ?? 0) < 0) throw invalid('offset', 'It cannot be negative.');
    if (listLimit(limit) > MAX_DIFFERENCES)
      throw invalid('limit', `It can be at most ${MAX_DIFFERENCES}. Use offset for more.`);
    return differencesIn(context, {
      start,
      end,
      model: type ? loggedModel(type) : undefined,
      id: id ? toId(id) : undefined,
      limit: listLimit(limit),
      offset: offset ?? 0,
    });
  }
}
