import {
  ANY_OBJECT,
  type Context,
  loadObject,
  loadRow,
  namedType,
  namesFor,
  readPath,
  selectionOf,
} from '@plinth/kit';
import { type AnyRow, labelOf, type Model, modelOf } from '@plinth/schema';
import type { GraphQLResolveInfo } from 'graphql';
import { Ctx, Field, ID, Info, Int, ObjectType, Root } from 'type-graphql';
import { highlightsIn } from './highlights.ts';
import type { FoundHit } from './suggest.ts';

@ObjectType({ description: 'A part of a value that matched, counted in UTF-16 code units.' })
class SearchHighlight {
  @Field(() => Int, { description: 'Where it starts, from 0.' })
  readonly start!: number;

  @Field(() => Int, { description: 'Where it has ended.' })
  readonly end!: number;
}

@ObjectType({ description: 'A field that tells a hit from others of its name.' })
class SearchContext {
  @Field(() => String, { description: 'Its name.' })
  readonly field!: string;

  @Field(() => String, { description: 'Its name for people.' })
  readonly label!: string;

  @Field(() => String, { description: 'Its value as text.' })
  readonly value!: string;
}

async function contextOf(context: Context, model: Model, id: number): Promise<SearchContext[]> {
  const { searchShows = [] } = model;
  const columns = selectionOf(
    model,
    searchShows.flatMap((field) => namesFor(model, field)),
  );
  const row = (await loadRow(context, columns, id)) ?? { id };
  const shown = searchShows.map(async (field) => {
    const text = await readPath(context, model, row, field);
    const value = text && (model.columns.get(field)?.kind.choices?.find(text)?.label ?? text);
    return value ? [{ field, label: labelOf(model, field), value }] : [];
  });
  return (await Promise.all(shown)).flat();
}

@ObjectType({ description: 'An object that a search found, by its best field.' })
export class SearchHit {
  @Field(() => String, { description: 'The key of its type, such as dcim.site.' })
  readonly object_type!: string;

  @Field(() => ID, { description: 'Its ID.' })
  readonly object_id!: number;

  @Field(() => String, { description: 'The field that matched; `cf_<name>` for a custom field.' })
  readonly field!: string;

  @Field(() => String, { description: 'The value of that field.' })
  readonly value!: string;

  @Field(() => Int, { description: 'The weight of that field; the lower weight wins.' })
  readonly weight!: number;

  @Field(() => String, { description: 'The `display` of the object.' })
  async display(@Root() hit: FoundHit, @Ctx() context: Context): Promise<string> {
    return (
      (await readPath(context, modelOf(hit.object_type), { id: hit.object_id }, 'display')) ?? ''
    );
  }

  @Field(() => [SearchHighlight], { description: 'The parts of the value that matched.' })
  highlights(@Root() { value, words }: FoundHit): SearchHighlight[] {
    return highlightsIn(value, words);
  }

  @Field(() => [SearchContext], { description: 'Where the object is and what it is for.' })
  context(@Root() hit: FoundHit, @Ctx() context: Context): Promise<SearchContext[]> {
    return contextOf(context, modelOf(hit.object_type), hit.object_id);
  }

  @Field(() => namedType(ANY_OBJECT), { nullable: true, description: 'The object itself.' })
  object(
    @Root() hit: FoundHit,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow | null> {
    return loadObject(context, info, { type: hit.object_type, id: hit.object_id });
  }
}
