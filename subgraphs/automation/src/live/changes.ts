import {
  allOf,
  ALWAYS,
  compile,
  type Context,
  type Filter,
  grantOf,
  groupBy,
  idList,
  invalid,
  jsonb,
  NEVER,
  parseParams,
  permitted,
  permittedSql,
  PlinthError,
  requireGrant,
  rowsById,
  scopeOf,
  tableOf,
  typed,
} from '@plinth/kit';
import { type Model, modelOf, modelsIn } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { currentHorizon } from './horizon.ts';
import { interruptible } from './polling.ts';

export interface ChangeNotice {
  readonly change_id: number;
  readonly action: string;
  readonly object_type: string;
  readonly object_id: number;
  readonly time: string;
}

export interface Watch {
  readonly types?: readonly string[] | null;
  readonly params?: unknown;
  readonly after?: string | null;
}

const CHANGES_PER_READ = 500;

/** Without `types`, all that the caller may view. */
export function watchedModels(context: Context, { types, params }: Watch): Model[] {
  const logged = modelsIn({ feature: 'change_logging' }).filter(({ internal }) => !internal);
  if (!types && params) throw invalid('params', 'Filters need `types`.');
  if (!types) return logged.filter((model) => grantOf(context, model, 'view'));
  return types.map((key) => {
    const model = logged.find((one) => one.key === key);
    if (!model) throw invalid('types', `${key} is not a type whose changes are recorded.`);
    requireGrant(context, model, 'view');
    return model;
  });
}

/** Tests the states in change records as if they were rows. Gives the records that pass. */
async function recordedAs(
  context: Context,
  model: Model,
  notices: readonly ChangeNotice[],
  filter: Filter,
): Promise<Set<number>> {
  const ids = notices.map(({ change_id }) => change_id);
  if (ids.length === 0 || allOf([filter, permitted(context, model)]) === ALWAYS)
    return new Set(ids);
  const keys = [...model.columns.values()].map(({ name, field }) => [
    name,
    field === 'custom_field_data' ? 'custom_fields' : field,
  ]);
  const passing = sql`select c.id from core_objectchange c,
      jsonb_populate_record(null::${tableOf(model)}, (
        select jsonb_object_agg(key ->> 0, coalesce(prechange_data, postchange_data) -> (key ->> 1))
        from jsonb_array_elements(${jsonb(keys)}) key
      ) || jsonb_build_object('id', changed_object_id)) t
    where c.id = any(${idList(ids)}) and ${permittedSql(context, model, 't')}
      and ${compile(scopeOf(context), filter, sql`t`)}`;
  const rows = await context.db.rows<{ id: number }>(passing).catch((error: { code?: string }) => {
    // An imported record may hold a value in a form that the column does not take.
    if (error.code?.startsWith('22')) return [];
    throw error;
  });
  return new Set(rows.map(({ id }) => id));
}

/**
 * The caller must be able to view the object now, or as it was if it is gone. The filters may also
 * match the state before, so that a list hears of what leaves it.
 */
async function ofInterest(
  context: Context,
  model: Model,
  notices: readonly ChangeNotice[],
  params: unknown,
): Promise<ChangeNotice[]> {
  if (permitted(context, model) === NEVER) return [];
  const filter = await parseParams(context, model, params);
  const ids = notices.map(({ object_id }) => object_id);
  const matching = await rowsById(context, model, ids, { select: [], filter });
  const others = ids.filter((id) => !matching.has(id));
  const [existing, visible] = await Promise.all([
    rowsById(context, model, others, { select: [], cleared: true }),
    rowsById(context, model, others, { select: [] }),
  ]);
  const doubtful = notices.filter(
    ({ object_id: id }) => !matching.has(id) && existing.has(id) === visible.has(id),
  );
  const passed = await recordedAs(context, model, doubtful, filter);
  return notices.filter((one) => matching.has(one.object_id) || passed.has(one.change_id));
}

async function startOf({ db, runtime }: Context, after: Watch['after']): Promise<number> {
  if (typeof after !== 'string') return currentHorizon(runtime, AbortSignal.timeout(60_000));
  if (!/^\d{1,15}$/.test(after)) throw invalid('after', 'Expected the ID of a change.');
  const [log] = await db.rows<{ first: number; last: number }>(
    sql`select coalesce(min(id), 0) as first, coalesce(max(id), 0) as last from core_objectchange`,
  );
  const id = Number(after);
  if (id === 0 || (id >= log!.first - 1 && id <= log!.last)) return id;
  throw new PlinthError(
    'STALE',
    'The change log no longer reaches that change. Load everything anew.',
  );
}

/** The changes that the caller may know of, in the order of their IDs. */
export async function watchChanges(
  opening: Context,
  watch: Watch,
): Promise<AsyncIterableIterator<ChangeNotice>> {
  const { runtime, request } = opening;
  for (const model of watch.types ? watchedModels(opening, watch) : [])
    await parseParams(opening, model, watch.params);
  let position = await startOf(opening, watch.after);
  return interruptible(async function* (signal) {
    for (;;) {
      const settled = await currentHorizon(runtime, signal);
      while (position < settled) {
        const context = (await request.renew?.()) ?? opening;
        const types = watchedModels(context, watch).map(({ key }) => key);
        const notices = await context.db.rows<ChangeNotice>(sql`select id as change_id, action,
            changed_object_type as object_type, changed_object_id as object_id, time
          from core_objectchange where id > ${position} and id <= ${settled}
            and changed_object_type = any(${typed(types, 'text[]')})
          order by id limit ${CHANGES_PER_READ}`);
        const wanted: ChangeNotice[] = [];
        for (const [type, group] of groupBy(notices, ({ object_type }) => object_type))
          wanted.push(...(await ofInterest(context, modelOf(type), group, watch.params)));
        yield* wanted.sort((a, b) => a.change_id - b.change_id);
        position = notices.length < CHANGES_PER_READ ? settled : notices.at(-1)!.change_id;
      }
    }
  });
}
