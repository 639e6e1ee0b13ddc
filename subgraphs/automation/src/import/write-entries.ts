import {
  type Context,
  type Input,
  InvalidInput,
  literal,
  type Problem,
  sameValue,
  tableOf,
  upsertObjects,
} from '@plinth/kit';
import type { AnyRow, Model } from '@plinth/schema';
import { sql } from 'drizzle-orm';
import { type FileProblem, MAX_PROBLEMS } from '../files/problems.ts';
import { type Entry, type Fields, idsOf, type Link } from './entry.ts';

const BATCH = 5000;
/** A table is analysed once it has gained this many times the rows that the planner knows of. */
const GROWTH = 4;

/** An entry, and those of its links that can be written now. */
export type Write = readonly [entry: Entry, links: readonly Link[]];

export function inputOf([{ input, row }, links]: Write): Input {
  const fields: Fields = {
    ...input,
    ...(input.custom_fields ? { custom_fields: { ...input.custom_fields } } : {}),
  };
  const ascending = (ids: readonly number[]): number[] => ids.toSorted((a, b) => a - b);
  for (const link of links) {
    const ids = idsOf(link);
    const ordered = link.field.endsWith('_terminations') || link.field.startsWith('cf_');
    if (!sameValue(ordered ? ids : ascending(ids), link.current)) link.put(fields, ids);
  }
  return row ? { ...fields, id: row.id } : fields;
}

/** `row 12`, or with its file where that is another. */
export function mention({ place }: Entry, from: Entry): string {
  const where = `${place.unit ?? 'row'} ${place.row}`;
  return place.file === from.place.file ? where : `${where} of ${place.file}`;
}

/** Writes entries through the pipeline, going on past refused ones so that all are reported. */
export class Writer {
  private readonly grown = new Map<Model, number>();
  private readonly owners = new Map<string, Entry>();

  constructor(
    private readonly context: Context,
    private readonly problems: FileProblem[],
    private readonly options: { message?: string; advance: (count: number) => void },
  ) {}

  refuse(entry: Entry, field: string | undefined, message: string): void {
    entry.state = 'failed';
    this.problems.push({ ...entry.place, column: field && entry.headingOf(field), message });
  }

  async write(model: Model, writes: readonly Write[]): Promise<void> {
    for (
      let start = 0;
      start < writes.length && this.problems.length < MAX_PROBLEMS;
      start += BATCH
    ) {
      const batch = writes.slice(start, start + BATCH);
      const due = batch.filter((write) => {
        const [{ row }] = write;
        const isIdle = row && Object.keys(inputOf(write)).length === 1;
        if (isIdle) this.settle(write, row, Infinity);
        return !isIdle;
      });
      await this.attempt(model, due);
      this.options.advance(batch.filter(([{ state }]) => state !== 'waiting').length);
    }
  }

  /**
   * Autovacuum cannot see this transaction's rows. Planned for the table as it was, the lookups of
   * each batch would read all rows of the batches before.
   */
  private async keepPlansCurrent(model: Model, added: number): Promise<void> {
    const grown = (this.grown.get(model) ?? 0) + added;
    this.grown.set(model, grown);
    if (grown < BATCH) return;
    const [{ known } = { known: 0 }] = await this.context.db.rows<{ known: number }>(
      sql`select reltuples as known from pg_class where oid = ${literal(model.table)}::regclass`,
    );
    if (grown < GROWTH * known) return;
    await this.context.db.rows(sql`analyze (skip_locked) ${tableOf(model)}`);
    this.grown.set(model, 0);
  }

  private settle([entry, links]: Write, row: AnyRow, highestBefore: number): void {
    const name = `${entry.model.key} ${row.id}`;
    const owner = this.owners.get(name) ?? this.owners.set(name, entry).get(name)!;
    if (owner !== entry)
      return this.refuse(
        entry,
        undefined,
        `It is the same ${entry.model.name} as ${mention(owner, entry)}.`,
      );
    const { changelog_message } = entry.input;
    entry.created ??= row.id > highestBefore;
    Object.assign(entry, { row, input: changelog_message ? { changelog_message } : {} });
    for (const link of links) link.written = true;
    if (entry.links.every(({ written }) => written)) entry.state = 'done';
  }

  private report(writes: readonly Write[], { index = 0, field, message }: Problem): void {
    const [entry] = writes[index]!;
    const named = message.replace(/^Item (\d+)( of this batch)?/, (_, at: string) =>
      mention(writes[Number(at)]![0], entry).replace(/^./, (first) => first.toUpperCase()),
    );
    const [, custom, cause] = (field === 'custom_fields' && /^(\w+): (.*)$/s.exec(named)) || [];
    this.refuse(entry, custom ? `cf_${custom}` : field, cause ?? named);
  }

  private async attempt(model: Model, writes: readonly Write[]): Promise<void> {
    if (writes.length === 0 || this.problems.length >= MAX_PROBLEMS) return;
    const { context, options } = this;
    const [highest] = await context.db.rows<AnyRow>(
      sql`select coalesce(max(id), 0) as id from ${tableOf(model)}`,
    );
    try {
      const rows = await upsertObjects(context, model, writes.map(inputOf), {
        message: options.message,
      });
      writes.forEach((write, at) => this.settle(write, rows[at]!, highest!.id));
      await this.keepPlansCurrent(model, rows.filter(({ id }) => id > highest!.id).length);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      const placed = error.problems.filter(
        ({ index }) => index !== undefined || writes.length === 1,
      );
      for (const problem of placed) this.report(writes, problem);
      if (placed.length > 0)
        return this.attempt(
          model,
          writes.filter(([{ state }]) => state !== 'failed'),
        );
      // A refusal that names no item is found by halving.
      await this.attempt(model, writes.slice(0, writes.length >> 1));
      await this.attempt(model, writes.slice(writes.length >> 1));
    }
  }
}
