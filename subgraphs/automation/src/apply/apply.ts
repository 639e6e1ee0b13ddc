import {
  type Context,
  groupBy,
  identityOf,
  idsByKey,
  takeLocks,
  writeTransaction,
} from '@plinth/kit';
import { type FileProblem, refusedFiles } from '../files/problems.ts';
import { type Entry, isSettled } from '../import/entry.ts';
import type { Source } from '../import/interpret.ts';
import { load, type Loaded } from '../import/load.ts';
import { reportProgress } from '../import/progress.ts';
import { inputOf, mention } from '../import/write-entries.ts';
import { enrol, type Member, prune } from './sets.ts';

export interface ApplyOptions {
  readonly set?: string;
  readonly prune?: boolean;
  readonly message?: string;
}

/** A new object that its key would not find again would be created anew by every apply. */
function unrepeatable(context: Context, entries: readonly Entry[]): FileProblem[] {
  const first = new Map<string, Entry>();
  return entries
    .filter(({ created }) => created)
    .flatMap((entry) => {
      const { model, row, place } = entry;
      const identity = identityOf(context, model, row!);
      if (!identity)
        return {
          ...place,
          message: `Nothing here identifies the ${model.name}, so applying again would create another.`,
        };
      const key = model.key + identity;
      const twin = first.get(key) ?? first.set(key, entry).get(key)!;
      return twin === entry
        ? []
        : { ...place, message: `It is the same ${model.name} as ${mention(twin, entry)}.` };
    });
}

/** The stored objects that the entries stand for, whether or not they could be written. */
async function heldBy(context: Context, entries: readonly Entry[]): Promise<Member[]> {
  const lists: Member[][] = [];
  for (const [model, group] of groupBy(entries, (entry) => entry.model)) {
    const inputs = group
      .filter(({ row }) => !row)
      .map((entry) => inputOf([entry, entry.links.filter(isSettled)]));
    const ids = [
      ...group.flatMap(({ row }) => row?.id ?? []),
      ...(await idsByKey(context, model, inputs)),
    ];
    lists.push(ids.map((id) => ({ model, id })));
  }
  return lists.flat();
}

class Refused extends Error {
  constructor(
    readonly problems: FileProblem[],
    readonly held: Member[],
  ) {
    super();
  }
}

function attempt(
  outer: Context,
  sources: readonly Source[],
  message?: string,
): Promise<Loaded | Refused> {
  return writeTransaction(outer, async (context) => {
    const onProgress = (share: number): void => reportProgress(context, 'writing', share);
    const loaded = await load(context, sources, { message, onProgress });
    const problems = [...loaded.problems, ...unrepeatable(context, loaded.entries)];
    if (problems.length > 0) throw new Refused(problems, await heldBy(context, loaded.entries));
    return loaded;
  }).catch((error: unknown) => {
    if (error instanceof Refused) return error;
    throw error;
  });
}

/** Makes the database agree with the sources, inside the caller's `writeTransaction`. Gives notes. */
export async function applySources(
  context: Context,
  sources: readonly Source[],
  options: ApplyOptions,
): Promise<string[]> {
  const { set, message } = options;
  if (set) await takeLocks(context, [`apply:${set}`]);
  const pruning = set && options.prune ? { set, message } : undefined;
  let outcome = await attempt(context, sources, message);
  if (outcome instanceof Refused && pruning) {
    // A stale object may hold what its successor needs, such as a port or a place in a rack.
    const first = outcome;
    await prune(context, { ...pruning, held: first.held, lenient: true });
    outcome = await attempt(context, sources, message);
    if (outcome instanceof Refused && outcome.problems.length >= first.problems.length)
      outcome = first;
  }
  if (outcome instanceof Refused) throw refusedFiles(outcome.problems);
  const { entries, notes } = outcome;
  if (set)
    await enrol(
      context,
      set,
      await heldBy(
        context,
        entries.filter(({ created }) => created),
      ),
    );
  if (pruning) await prune(context, { ...pruning, held: await heldBy(context, entries) });
  return [...notes];
}
