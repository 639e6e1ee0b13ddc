import { type Context, Guarded, mayOn, notFound, rowsById, toId } from '@plinth/kit';
import type { JsonObject } from '@plinth/schema';
import { customFieldChoiceSet } from '@plinth/schema/models';
import { Arg, Ctx, Field, ID, ObjectType, Query, Resolver } from 'type-graphql';
import { choicesOf } from './choice-sets.ts';

@ObjectType({ description: 'One of the values that a selection field offers.' })
class ChoiceSetChoice {
  @Field(() => String, { description: 'What is stored.' })
  value!: string;

  @Field(() => String, { description: 'What people see.' })
  label!: string;

  @Field(() => String, { nullable: true, description: 'The name of its colour.' })
  color?: string;
}

@Resolver()
export class ChoiceSetResolver {
  @Query(() => [ChoiceSetChoice], {
    description: 'The choices of a set, with those of its built-in list.',
  })
  @Guarded(mayOn('view', customFieldChoiceSet))
  async custom_field_choices(
    @Ctx() context: Context,
    @Arg('id', () => ID, { description: 'The ID of the choice set.' }) id: string,
    @Arg('q', () => String, { nullable: true, description: 'A part of the value or label.' })
    q?: string | null,
  ): Promise<ChoiceSetChoice[]> {
    const [set] = (await rowsById(context, customFieldChoiceSet, [toId(id)])).values();
    if (!set) throw notFound(customFieldChoiceSet, id);
    const part = q?.toLowerCase() ?? '';
    const colors = new Map(Object.entries((set.choice_colors ?? {}) as JsonObject));
    return choicesOf(set)
      .filter((pair) => pair.some((text) => text.toLowerCase().includes(part)))
      .map(([value, label]) => ({ value, label, color: colors.get(value) as string | undefined }));
  }
}
