import {
  ALWAYS,
  type Change,
  changesSoFar,
  type Context,
  displaysOf,
  dryRun,
  groupBy,
  invalid,
  jsonb,
  permitted,
  permittedSql,
  tableOf,
  writeTransaction,
} from '@plinth/kit';
import type { AnyRow } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { differencesOf } from './differences.ts';
import type { ChangeReport, ReportArguments } from './types.ts';

const LISTED_CHANGES = 200;

const stateOf = ({ before, after }: Change): AnyRow => (after ?? before)!;

/** Tests the rows as the journal has them, since deleted ones are no longer in their table. */
export async function visibleChanges(
  context: Context,
  changes: readonly Change[],
): Promise<Change[]> {
  const hidden = new Set<Change>();
  for (const [model, group] of groupBy(changes, (change) => change.model)) {
    if (!model.internal && permitted(context, model) === ALWAYS) continue;
    const seen = await context.db.rows<AnyRow>(
      sql`select t.id from jsonb_populate_recordset(null::${tableOf(model)}, ${jsonb(group.map(stateOf))}) t
        where ${model.internal ? sql`false` : permittedSql(context, model, 't')}`,
    );
    const ids = new Set(seen.map(({ id }) => id));
    for (const change of group) if (!ids.has(change.id)) hidden.add(change);
  }
  return changes.filter((change) => !hidden.has(change));
}

/** The display that a deletion kept was read without permissions, and may quote hidden objects. */
async function named(context: Context, changes: readonly Change[]): Promise<Change[]> {
  const seesAll = context.system !== undefined || context.caller.superuser;
  const displays = new Map<Change, string>();
  const unnamed = changes.filter(({ display }) => !seesAll || display === undefined);
  for (const [model, group] of groupBy(unnamed, (change) => change.model)) {
    const texts = await displaysOf(context, model, group.map(stateOf));
    group.forEach((change, at) => displays.set(change, texts[at]!));
  }
  return changes.map((change) => ({ ...change, display: displays.get(change) ?? change.display }));
}

export function listLimit(limit: number | null | undefined): number {
  if ((limit ?? 0) < 0) throw invalid('limit', 'It cannot be negative.');
  return limit ?? LISTED_CHANGES;
}

/** Describes changes to the caller. It must run in their transaction. */
export async function reportOn(
  context: Context,
  all: readonly Change[],
  limit?: number | null,
): Promise<ChangeReport> {
  const changes = await visibleChanges(context, all);
  const count = (wanted: string): number =>
    changes.filter(({ action }) => action === wanted).length;
  return {
    created: count('create'),
    updated: count('update'),
    deleted: count('delete'),
    changes: await differencesOf(context, await named(context, changes.slice(0, listLimit(limit)))),
    notes: [],
  };
}

/** Runs the work as one write or as a dry run, and reports on it with the notes that it gives. */
export function reported(
  outer: Context,
  { dry_run: dry, limit }: ReportArguments,
  work: (context: Context) => Promise<string[]>,
): Promise<ChangeReport> {
  const run = (within: Context): Promise<ChangeReport> =>
    writeTransaction(within, async (context) => {
      const notes = await work(context);
      const changes = changesSoFar(context);
      const request_id = dry || changes.length === 0 ? undefined : context.request.id;
      return { ...(await reportOn(context, changes, limit)), notes, request_id };
    });
  return dry ? dryRun(outer, run) : run(outer);
}
