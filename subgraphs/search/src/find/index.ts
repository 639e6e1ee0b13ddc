import { type Context, literal, PlinthError, typed } from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { searchedModels } from '../indexing/entries.ts';
import type { SearchQuery } from '../query/index.ts';
import type { Word } from '../query/words.ts';
import { entriesMatching, isOpen } from './conditions.ts';
import { fromScope, fromWord, objectsIn } from './gather.ts';
import { canWalk, walkToCount, walkToPage } from './walk.ts';

export interface Hit {
  readonly object_type: string;
  readonly object_id: number;
  readonly field: string;
  readonly value: string;
  readonly weight: number;
}

export interface Count {
  readonly count: number;
  readonly is_exact: boolean;
}

/** Where a search starts. All three give the same hits. */
export type Strategy = 'word' | 'scope' | 'walk';

/** Past this, a count is given as "more than". */
const COUNTED = 10_000;
/** Gathering this many entries, or testing this many objects, costs about what a walk does. */
const FEW_ENTRIES = 4000;
const FEW_OBJECTS = 12_000;
const REGEX_SECONDS = 5;

async function estimate({ db }: Context, word: Word): Promise<number> {
  const [row] = await db.rows<Record<string, [{ Plan: { 'Plan Rows': number } }]>>(
    sql`explain (format json) select count(*) over () from ${entriesMatching(word)} m`,
  );
  return row!['QUERY PLAN']![0].Plan['Plan Rows'];
}

/** The objects in the scope as a table, if they are few. It spares the search finding them again. */
async function fewObjects(context: Context, query: SearchQuery): Promise<SQL | undefined> {
  const { scope } = query;
  if (
    scope.size === searchedModels().length &&
    [...scope].every((entry) => isOpen(context, ...entry))
  )
    return undefined;
  const types = await context.db.rows<{ key: string; count: number; ids: string }>(
    sql`select object_type as key, count(*), array_agg(object_id)::text as ids
      from (${objectsIn(context, query)} limit ${typed(FEW_OBJECTS + 1, 'bigint')}) o group by 1`,
  );
  if (types.reduce((sum, { count }) => sum + count, 0) > FEW_OBJECTS) return undefined;
  const selects = types.map(
    ({ key, ids }) => sql` union all select ${literal(key)}, unnest(${ids}::text::bigint[])`,
  );
  return sql`select '' as object_type, 0::bigint as object_id where false${sql.join(selects)}`;
}

/** One search, ready to give pages and counts. */
export class Search {
  /** A page that had to gather every hit has counted them too. */
  private page?: Promise<{ total?: number }[]>;

  private constructor(
    private readonly context: Context,
    readonly query: SearchQuery,
    private readonly strategy: Strategy,
    private readonly rarest: Word | undefined,
    private readonly objects?: SQL,
  ) {}

  /** PostgreSQL's statistics tell a rare word from a common one. */
  static async plan(context: Context, query: SearchQuery, forced?: Strategy): Promise<Search> {
    const { wanted, scope } = query;
    if (scope.size === 0) return new Search(context, query, 'scope', undefined);
    const sizes = await Promise.all(wanted.map((word) => estimate(context, word)));
    const least = Math.min(...sizes);
    const isRare = least <= FEW_ENTRIES;
    const objects = isRare ? undefined : await fewObjects(context, query);
    const strategy = forced ?? (isRare ? 'word' : objects ? 'scope' : 'walk');
    return new Search(
      context,
      query,
      strategy === 'walk' && !canWalk(query) ? 'word' : strategy,
      wanted[sizes.indexOf(least)],
      objects,
    );
  }

  private everyHit(): SQL {
    const { context, query, rarest } = this;
    return rarest && this.strategy !== 'scope'
      ? fromWord(context, query, rarest)
      : fromScope(context, query, this.objects);
  }

  private async rows<T>(statement: () => SQL): Promise<T[]> {
    const { wanted, unwanted, scope } = this.query;
    const { db } = this.context;
    if (scope.size === 0) return [];
    if (![...wanted, ...unwanted].some((word) => word.isRegex)) return db.rows<T>(statement());
    return db
      .transaction(async (inner) => {
        await inner.rows(sql.raw(`set local statement_timeout = '${REGEX_SECONDS}s'`));
        return inner.rows<T>(statement());
      })
      .catch((error: { code?: string }) => {
        if (error.code !== '57014') throw error as Error;
        throw new PlinthError(
          'LIMIT_EXCEEDED',
          `A regular expression may search for ${REGEX_SECONDS} seconds. Narrow it, or add a type.`,
        );
      });
  }

  /** By weight; then exact matches, prefixes and the rest; then by type and value. */
  hits(limit: number, offset: number): Promise<Hit[]> {
    const window = sql`limit ${typed(limit, 'bigint')} offset ${typed(offset, 'bigint')}`;
    return (this.page = this.rows<Hit & { total?: number }>(() =>
      this.strategy === 'walk'
        ? walkToPage(this.context, this.query, window)
        : sql`select object_type, object_id, field, value, weight, count(*) over () as total from (${this.everyHit()}) hit
            order by weight, closeness, object_type, head, object_id ${window}`,
    ));
  }

  async total(): Promise<Count> {
    if (this.strategy === 'walk') {
      const [row] = await this.rows<{ count: number }>(() =>
        walkToCount(this.context, this.query, COUNTED + 1),
      );
      return { count: Math.min(row!.count, COUNTED), is_exact: row!.count <= COUNTED };
    }
    const [{ total } = {}] = (await this.page) ?? [];
    if (total) return { count: total, is_exact: true };
    const counts = await this.byType();
    return { count: counts.reduce((sum, { count }) => sum + count, 0), is_exact: true };
  }

  /** The largest first. */
  byType(): Promise<{ object_type: string; count: number }[]> {
    return this.rows(
      () =>
        sql`select object_type, count(*) from (${this.everyHit()}) hit group by 1 order by 2 desc, 1`,
    );
  }
}
