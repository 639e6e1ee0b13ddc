import { type Context, groupBy, naming } from '@plinth/kit';
import { type Model, textKind } from '@plinth/schema';
import { MAX_PROBLEMS } from '../files/problems.ts';
import { type Entry, isSettled, type Link } from './entry.ts';
import { type Findings, interpret, type Source } from './interpret.ts';
import { closesCycle, identifies, writingOrder } from './order.ts';
import { settleLinks } from './search.ts';
import { type Write, Writer } from './write-entries.ts';

export interface Loaded extends Findings {
  readonly entries: readonly Entry[];
}

export interface LoadOptions {
  readonly message?: string | null;
  readonly onProgress?: (share: number) => void;
}

const messageKind = textKind('text', { max: 200 });

export function parseMessage(given: string | null | undefined): string | undefined {
  return naming('changelog_message', () => messageKind.parse(given ?? '')) || undefined;
}

const unwritten = ({ links }: Entry): Link[] => links.filter(({ written }) => !written);

/**
 * Writes objects that may name each other in any order. Each round writes those whose links are
 * found. A link that closes a cycle waits for the end, and is written by itself.
 */
class Load {
  private readonly entries = new Map<Model, Entry[]>();
  private readonly order: Model[];
  private closing = false;

  constructor(
    private readonly context: Context,
    private readonly sources: ReadonlyMap<Model, readonly Source[]>,
    private readonly findings: Findings,
    private readonly writer: Writer,
  ) {
    this.order = context.runtime.use(writingOrder).filter((model) => sources.has(model));
  }

  /** A type is read when its turn comes, since earlier ones may define its custom fields. */
  private async waiting(model: Model): Promise<Entry[]> {
    if (!this.entries.has(model)) {
      const lists = [];
      for (const source of this.sources.get(model) ?? [])
        lists.push(await interpret(this.context, source, this.findings));
      this.entries.set(model, lists.flat());
    }
    return this.entries.get(model)!.filter(({ state }) => state === 'waiting');
  }

  private isHeld({ model }: Entry, { field, references: [first] }: Link): boolean {
    return !this.closing && !!first && this.sources.has(first.target) && closesCycle(model, field);
  }

  /** Writes the entries for which `ready` gives links. Tells whether there were any. */
  private async writeReady(
    model: Model,
    ready: (entry: Entry) => Link[] | undefined,
  ): Promise<boolean> {
    const writes = (await this.waiting(model)).flatMap((entry): Write[] => {
      const links = ready(entry);
      const isNews = links && (links.length > 0 || entry.created === undefined);
      return isNews ? [[entry, links]] : [];
    });
    await this.writer.write(model, writes);
    return writes.length > 0;
  }

  private async round(): Promise<boolean> {
    let advanced = false;
    for (const model of this.order) {
      const ready = (entry: Entry): Link[] | undefined => {
        const due = unwritten(entry).filter((link) => !this.isHeld(entry, link));
        return due.every(isSettled) ? due : undefined;
      };
      // A tree goes level by level, and is whole before the next type looks for its nodes.
      for (let more = true; more && !this.isHopeless; advanced ||= more) {
        await settleLinks(this.context, await this.waiting(model));
        more = await this.writeReady(model, ready);
      }
    }
    return advanced;
  }

  /** Where objects wait for each other, those of one type go in without the links that can follow. */
  private async breakCycle(): Promise<boolean> {
    const awaited = new Set<Model>();
    for (const model of this.order)
      if ((await this.waiting(model)).some(({ row }) => !row)) awaited.add(model);
    for (const model of this.order) {
      const canFollow = ({ field, missing, references }: Link): boolean =>
        !!missing &&
        !identifies(model, field) &&
        references.some(({ target }) => awaited.has(target));
      const ready = (entry: Entry): Link[] | undefined => {
        const due = unwritten(entry).filter((link) => !this.isHeld(entry, link));
        return !entry.row && due.every((link) => isSettled(link) || canFollow(link))
          ? due.filter(isSettled)
          : undefined;
      };
      if (await this.writeReady(model, ready)) return true;
    }
    return false;
  }

  private get isHopeless(): boolean {
    return this.findings.problems.length >= MAX_PROBLEMS;
  }

  async run(): Promise<Entry[]> {
    for (const closing of [false, true]) {
      this.closing = closing;
      while (!this.isHopeless && ((await this.round()) || (await this.breakCycle())));
    }
    const entries = [...this.entries.values()].flat();
    for (const entry of entries.filter(({ state }) => state === 'waiting'))
      for (const { field, fault } of entry.links.filter((link) => !isSettled(link)))
        if (fault) this.writer.refuse(entry, field, fault);
    return entries;
  }
}

/** Creates and updates inside the caller's transaction, which must be rolled back if there are problems. */
export async function load(
  context: Context,
  sources: readonly Source[],
  options: LoadOptions = {},
): Promise<Loaded> {
  const findings: Findings = { problems: [], notes: new Set() };
  const total = sources.reduce((sum, { records }) => sum + records.length, 0);
  let finished = 0;
  const advance = (count: number): void => options.onProgress?.((finished += count) / total);
  const writer = new Writer(context, findings.problems, {
    message: parseMessage(options.message),
    advance,
  });
  const entries = await new Load(
    context,
    groupBy(sources, ({ model }) => model),
    findings,
    writer,
  ).run();
  if (findings.problems.length === 0 && entries.some(({ state }) => state !== 'done'))
    throw new Error('An import left objects unwritten without a reason.');
  return { ...findings, entries };
}
