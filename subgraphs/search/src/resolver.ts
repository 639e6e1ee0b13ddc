import { admitted, cached, type Context, Guarded, invalid } from '@plinth/kit';
import {
  Arg,
  Args,
  ArgsType,
  Ctx,
  Field,
  Int,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { type Count, Search } from './find/index.ts';
import { SearchHit } from './hit-type.ts';
import { type Asked, parseQuery } from './query/index.ts';
import { MODES } from './query/words.ts';
import { type FoundHit, pageOf, suggest, type Suggestion } from './suggest.ts';

const MAX_HITS = 1001;

@ArgsType()
class SearchArguments implements Asked {
  @Field(() => String, {
    description: 'Words, "phrases", -words to avoid, and filters such as type:device site:ams1.',
  })
  readonly q!: string;

  @Field(() => String, {
    nullable: true,
    description: `How a word matches: ${MODES.join(', ')}. The first unless given.`,
  })
  readonly mode?: string;

  @Field(() => [String], { nullable: true, description: 'Only these, as in dcim.site.' })
  readonly types?: string[];
}

@ObjectType({ description: 'How many hits are of one type.' })
class SearchTypeCount {
  @Field(() => String, { description: 'The key of the type.' })
  readonly object_type!: string;

  @Field(() => Int, { description: 'Its hits.' })
  readonly count!: number;
}

interface Counted {
  readonly search: Search;
}

const totalOf = (context: Context, { search }: Counted): Promise<Count> =>
  cached(context, search, () => search.total());

@ObjectType({ description: 'How many objects a search finds.' })
class SearchCount {
  @Field(() => Int, { description: 'All hits, or 10,000 where `is_exact` is false.' })
  async total(@Root() counted: Counted, @Ctx() context: Context): Promise<number> {
    return (await totalOf(context, counted)).count;
  }

  @Field(() => Boolean, { description: 'False where there are more hits than `total`.' })
  async is_exact(@Root() counted: Counted, @Ctx() context: Context): Promise<boolean> {
    return (await totalOf(context, counted)).is_exact;
  }

  @Field(() => [SearchTypeCount], {
    description: 'The exact count of each type, the largest first. It visits every hit.',
  })
  by_type(@Root() { search }: Counted): Promise<SearchTypeCount[]> {
    return search.byType();
  }
}

@ObjectType({ description: 'Something to offer to someone who is typing a search.' })
class SearchSuggestion {
  @Field(() => String, {
    description: '`hit`, `completion` of a type, or another `spelling` where nothing is found.',
  })
  readonly kind!: string;

  @Field(() => String, { description: "The hit's value, or the whole query to try." })
  readonly text!: string;

  @Field(() => SearchHit, { nullable: true, description: 'The hit, if it is one.' })
  readonly hit?: SearchHit;
}

/** The hits and the count of one operation share their plan. */
function planned(context: Context, { q, mode, types }: Asked): Promise<Search> {
  return cached(context, `search ${JSON.stringify([q, mode, types])}`, async () =>
    Search.plan(context, await parseQuery(context, { q, mode, types })),
  );
}

function checked(limit: number): number {
  if (limit < 0 || limit > MAX_HITS) throw invalid('limit', `Give 0 to ${MAX_HITS}.`);
  return limit;
}

@Resolver()
export class SearchResolver {
  @Query(() => [SearchHit], { description: 'The objects you may view that match, the best first.' })
  @Guarded(admitted)
  async search(
    @Args(() => SearchArguments) asked: SearchArguments,
    @Arg('limit', () => Int, { defaultValue: 50, description: 'The most hits to return.' })
    limit: number,
    @Arg('offset', () => Int, { defaultValue: 0, description: 'How many hits to skip.' })
    offset: number,
    @Ctx() context: Context,
  ): Promise<FoundHit[]> {
    if (offset < 0) throw invalid('offset', 'It cannot be negative.');
    return pageOf(await planned(context, asked), checked(limit), offset);
  }

  @Query(() => SearchCount, { description: 'How many hits a search has.' })
  @Guarded(admitted)
  async search_count(
    @Args(() => SearchArguments) asked: SearchArguments,
    @Ctx() context: Context,
  ): Promise<Counted> {
    return { search: await planned(context, asked) };
  }

  @Query(() => [SearchSuggestion], {
    description: 'The first hits of an unfinished query, or queries to try instead.',
  })
  @Guarded(admitted)
  search_suggest(
    @Args(() => SearchArguments) asked: SearchArguments,
    @Arg('limit', () => Int, { defaultValue: 8, description: 'The most suggestions to return.' })
    limit: number,
    @Ctx() context: Context,
  ): Promise<Suggestion[]> {
    return suggest(context, asked, checked(limit));
  }
}
