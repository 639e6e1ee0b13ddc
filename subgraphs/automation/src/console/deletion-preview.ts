import {
  type Context,
  displaysOf,
  type Guard,
  Guarded,
  mayOn,
  naming,
  planDeletion,
  rowsById,
  toId,
} from '@plinth/kit';
import { type Model, modelOf, objectTypeKind } from '@plinth/schema';
import { Arg, Ctx, Field, ID, Int, ObjectType, Query, Resolver } from 'type-graphql';

const EXAMPLES = 10;

@ObjectType({ description: 'An object that a deletion touches.' })
class AffectedObject {
  @Field(() => ID, { description: 'Its ID.' })
  id!: number;

  @Field(() => String, { description: 'A short text that names it.' })
  display!: string;
}

@ObjectType({ description: 'The objects of one type that a deletion touches.' })
class AffectedObjects {
  @Field(() => String, { description: 'Their type.' })
  object_type!: string;

  @Field(() => Int, { description: 'How many of them you may view.' })
  count!: number;

  @Field(() => [AffectedObject], { description: `The first ${EXAMPLES} of those.` })
  examples!: AffectedObject[];
}

@ObjectType({ description: 'What a deletion would do, as far as you may see it.' })
class DeletionPreview {
  @Field(() => Boolean, { description: 'Whether other objects forbid it, even hidden ones.' })
  blocked!: boolean;

  @Field(() => [AffectedObjects], { description: 'What forbids it.' })
  blockers!: AffectedObjects[];

  @Field(() => [AffectedObjects], { description: 'What goes too.' })
  deleted!: AffectedObjects[];

  @Field(() => [AffectedObjects], { description: 'What stays, and loses a link.' })
  cleared!: AffectedObjects[];
}

const typeNamed = (key: unknown): Model =>
  naming('type', () => modelOf(objectTypeKind().parse(key)));

const mayDelete: Guard = (context, args) =>
  mayOn('delete', typeNamed(args.type), { ids: ({ ids }) => ids as string[] })(context, args);

async function visibleOf(
  context: Context,
  touched: readonly (readonly [Model, number[]])[],
): Promise<AffectedObjects[]> {
  const models = new Set(touched.map(([model]) => model).filter(({ internal }) => !internal));
  const groups = [...models].map(async (model) => {
    const ids = touched.flatMap(([type, some]) => (type === model ? some : []));
    const visible = [...(await rowsById(context, model, ids, { select: [] })).values()];
    const first = visible.sort((a, b) => a.id - b.id).slice(0, EXAMPLES);
    const displays = await displaysOf(context, model, first);
    const examples = first.map(({ id }, place) => ({ id, display: displays[place]! }));
    return { object_type: model.key, count: visible.length, examples };
  });
  return (await Promise.all(groups)).filter(({ count }) => count > 0);
}

@Resolver()
export class DeletionPreviewResolver {
  @Query(() => DeletionPreview, { description: 'What deleting some objects would do.' })
  @Guarded(mayDelete)
  async deletion_preview(
    @Ctx() context: Context,
    @Arg('type', () => String, { description: 'Their type, such as dcim.site.' }) type: string,
    @Arg('ids', () => [ID], { description: 'Their IDs.' }) given: string[],
  ): Promise<DeletionPreview> {
    const [model, ids] = [typeNamed(type), new Set(given.map(toId))];
    const plan = await planDeletion(context, model, [...ids]);
    const along = [...plan.deleted].map(([one, rows]): [Model, number[]] => [
      one,
      [...rows.keys()].filter((id) => one !== model || !ids.has(id)),
    ]);
    const blocking = [...plan.blockers].map(([one, some]): [Model, number[]] => [one, [...some]]);
    const losing = [...plan.cleared].map(([link, some]) => [link.source, some] as const);
    return {
      blocked: plan.blockers.size > 0,
      blockers: await visibleOf(context, blocking),
      deleted: await visibleOf(context, along),
      cleared: await visibleOf(context, losing),
    };
  }
}
