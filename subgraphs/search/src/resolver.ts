import {
  admitted,
  ANY_OBJECT,
  type Context,
  Guarded,
  invalid,
  loadObject,
  namedType,
  naming,
} from '@plinth/kit';
import { type AnyRow, objectTypeKind, textKind } from '@plinth/schema';
import type { GraphQLResolveInfo } from 'graphql';
import { Arg, Ctx, Field, ID, Info, Int, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { searchedModels } from './entries.ts';
import { findHits, type Hit } from './find.ts';

const MAX_HITS = 1000;
const termKind = textKind('text', { max: 200 });

@ObjectType({ description: 'An object that a search found, by its best field.' })
class SearchHit {
  @Field(() => String, { description: 'The key of its type, such as dcim.site.' })
  object_type!: string;

  @Field(() => ID, { description: 'Its ID.' })
  object_id!: number;

  @Field(() => String, { description: 'The field that matched.' })
  field!: string;

  @Field(() => String, { description: 'The value of that field.' })
  value!: string;

  @Field(() => Int, { description: 'The weight of that field; the lower weight wins.' })
  weight!: number;

  @Field(() => namedType(ANY_OBJECT), { nullable: true, description: 'The object itself.' })
  object(
    @Root() hit: Hit,
    @Ctx() context: Context,
    @Info() info: GraphQLResolveInfo,
  ): Promise<AnyRow | null> {
    return loadObject(context, info, { type: hit.object_type, id: hit.object_id });
  }
}

@Resolver()
export class SearchResolver {
  @Query(() => [SearchHit], { description: 'The objects you may view that hold a text.' })
  @Guarded(admitted)
  async search(
    @Ctx() context: Context,
    @Arg('q', () => String, { description: 'Any part of a value, in any case.' }) q: string,
    @Arg('types', () => [String], { nullable: true, description: 'Only these, as in dcim.site.' })
    types: string[] | null | undefined,
    @Arg('limit', () => Int, { defaultValue: 50, description: 'The most hits to return.' })
    limit: number,
    @Arg('offset', () => Int, { defaultValue: 0, description: 'How many hits to skip.' })
    offset: number,
  ): Promise<Hit[]> {
    if (limit < 0 || limit > MAX_HITS) throw invalid('limit', `Give 0 to ${MAX_HITS}.`);
    if (offset < 0) throw invalid('offset', 'It cannot be negative.');
    const term = naming('q', () => termKind.parse(q));
    const keys = naming('types', () => types?.map((type) => objectTypeKind().parse(type)));
    const models = searchedModels().filter(({ key }) => keys?.includes(key) ?? true);
    return term ? findHits(context, { term, models, limit, offset }) : [];
  }
}
