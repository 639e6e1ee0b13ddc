import { type Context, displaysOf, groupBy, namesFor, rowsById } from '@plinth/kit';
import { isObject, type Model, modelOf } from '@plinth/schema';
import { marked } from '../protocol.ts';
import { templateError } from '../threads.ts';
import { Reference } from './attributes.ts';

export const MAX_OBJECTS = 200_000;

export interface Entry {
  readonly model: Model;
  readonly id: number;
  readonly index: number;
  /** What the engine holds in its place. */
  readonly text: string;
}

function replaced(value: unknown, replace: (reference: Reference) => unknown): unknown {
  if (value instanceof Reference) return replace(value);
  if (Array.isArray(value)) return value.map((item) => replaced(item, replace));
  if (value instanceof Date) return value.toISOString();
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, replaced(item, replace)]),
  );
}

/** The objects that one rendering has met. A hidden one prints as `#12`, and has only its ID. */
export class ObjectTable {
  private readonly entries: Entry[] = [];
  private readonly byType = new Map<string, Map<number, Entry>>();

  constructor(private readonly context: Context) {}

  at(index: number): Entry {
    const entry = this.entries[index];
    if (!entry) throw templateError('A text was used as an object.');
    return entry;
  }

  /** Those of the same type from this one on, which a loop is about to ask the same of. */
  following({ model, index }: Entry, most: number): Entry[] {
    const found: Entry[] = [];
    for (let at = index; at < this.entries.length && found.length < most; at += 1)
      if (this.entries[at]!.model === model) found.push(this.entries[at]!);
    return found;
  }

  /** The value with each `Reference` in it as the engine holds objects. */
  async present(value: unknown): Promise<unknown> {
    const references: Reference[] = [];
    const plain = replaced(value, (reference) => references.push(reference));
    if (references.length === 0) return plain;
    for (const [type, group] of groupBy(references, (reference) => reference.type))
      await this.add(
        modelOf(type),
        group.map(({ id }) => id),
      );
    return replaced(value, ({ type, id }) => this.byType.get(type)!.get(id)!.text);
  }

  private async add(model: Model, wanted: readonly number[]): Promise<void> {
    const known = this.byType.get(model.key) ?? new Map<number, Entry>();
    this.byType.set(model.key, known);
    const ids = [...new Set(wanted)].filter((id) => !known.has(id));
    if (this.entries.length + ids.length > MAX_OBJECTS)
      throw templateError(`It reads more than ${MAX_OBJECTS} objects.`);
    const rows = [
      ...(
        await rowsById(this.context, model, ids, { select: namesFor(model, 'display') })
      ).values(),
    ];
    const displays = await displaysOf(this.context, model, rows);
    const names = new Map(rows.map(({ id }, place) => [id, displays[place]]));
    for (const id of ids) {
      const index = this.entries.length;
      const entry = { model, id, index, text: marked(names.get(id) ?? `#${id}`, 'object', index) };
      known.set(id, entry);
      this.entries.push(entry);
    }
  }
}
