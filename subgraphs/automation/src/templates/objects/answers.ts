import {
  type Context,
  countRows,
  findRows,
  InvalidInput,
  parseWhere,
  relatedRows,
  type RowQuery,
  rowsById,
} from '@plinth/kit';
import { type AnyRow, findModel, isObject, type Model, quoted, type Where } from '@plinth/schema';
import { markOf, type Query, type Question, unmarked } from '../protocol.ts';
import { templateError } from '../threads.ts';
import { attributeOf, Reference, relationOf } from './attributes.ts';
import { MAX_OBJECTS, ObjectTable } from './object-table.ts';

const ATTRIBUTE_BATCH = 2000;
const RELATION_BATCH = 200;

/** Answers a rendering's questions as the caller may see things, in batches that follow its loops. */
export class Answers {
  readonly objects: ObjectTable;
  /** By the shape of a question about a relation: the results for each source. */
  private readonly related = new Map<string, Map<number, AnyRow[]>>();

  constructor(private readonly context: Context) {
    this.objects = new ObjectTable(context);
  }

  async answer(question: Question): Promise<unknown> {
    try {
      if ('attribute' in question) return await this.attribute(question.object, question.attribute);
      if ('count' in question) return await this.count(question.count);
      return await this.objects.present(await this.rows(question.rows));
    } catch (error) {
      throw error instanceof InvalidInput ? templateError(error.message) : error;
    }
  }

  private async attribute(object: number, name: string): Promise<unknown> {
    const entry = this.objects.at(object);
    const batch = this.objects.following(entry, ATTRIBUTE_BATCH);
    const values = await attributeOf(
      this.context,
      entry.model,
      batch.map(({ id }) => id),
      name,
    );
    return this.objects.present(batch.map(({ id, index }) => [index, values.get(id)]));
  }

  private term(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.term(item));
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.term(item)]));
    const mark = markOf(value);
    if (mark?.name === 'object') return this.objects.at(mark.index).id;
    return typeof value === 'string' ? unmarked(value) : value;
  }

  /** As a filter and not as `where`, which would let a system context name hidden columns. */
  private rowQuery(model: Model, { filters, ordering, limit }: Query): RowQuery {
    const $and = filters.map(({ where, negated }) =>
      negated ? { $not: this.term(where) } : this.term(where),
    );
    return {
      filter: parseWhere(model, { $and } as Where, { anyChoice: true }),
      ordering: ordering?.map((name) => name.replace(/^(-?)_name$/, '$1name')),
      limit: limit ?? MAX_OBJECTS + 1,
      select: [],
    };
  }

  private async count(query: Query): Promise<number> {
    if (!('type' in query.from)) return (await this.rows(query)).length;
    const model = findModel(query.from.type)!;
    return countRows(this.context, model, this.rowQuery(model, query));
  }

  private async rows(query: Query): Promise<Reference[]> {
    const { from } = query;
    if ('object' in from) return this.relatedTo(from.object, from.relation, query);
    if ('among' in from) return this.among(from.among, query);
    const model = findModel(from.type)!;
    const rows = await findRows(this.context, model, this.rowQuery(model, query));
    return rows.map(({ id }) => new Reference(model.key, id));
  }

  private async among(indexes: readonly number[], query: Query): Promise<Reference[]> {
    const entries = indexes.map((index) => this.objects.at(index));
    const model = entries[0]?.model;
    const asGiven = (kept: typeof entries): Reference[] =>
      kept.slice(0, query.limit).map((entry) => new Reference(entry.model.key, entry.id));
    if (!model || (query.filters.length === 0 && !query.ordering)) return asGiven(entries);
    if (entries.some((entry) => entry.model !== model))
      throw templateError('A list of several types cannot be queried.');
    const rows = await findRows(this.context, model, {
      ...this.rowQuery(model, { ...query, limit: query.ordering && query.limit }),
      where: { id__in: entries.map(({ id }) => id) },
    });
    if (query.ordering) return rows.map(({ id }) => new Reference(model.key, id));
    const found = new Set(rows.map(({ id }) => id));
    return asGiven(entries.filter(({ id }) => found.has(id)));
  }

  /** Asked of a second object, the same question is taken for a loop, and answered for those to come. */
  private async relatedTo(object: number, name: string, query: Query): Promise<Reference[]> {
    const entry = this.objects.at(object);
    const relation = relationOf(entry.model, name);
    if (!relation)
      throw templateError(`The type ${entry.model.key} has no relation ${quoted(name)}.`);
    const shape = JSON.stringify([
      entry.model.key,
      name,
      query.filters,
      query.ordering,
      query.limit,
    ]);
    const known = this.related.get(shape) ?? new Map<number, AnyRow[]>();
    this.related.set(shape, known);
    if (!known.has(entry.id)) {
      const ids = this.objects
        .following(entry, known.size > 0 ? RELATION_BATCH : 1)
        .map(({ id }) => id);
      const visible = [...(await rowsById(this.context, entry.model, ids, { select: [] })).keys()];
      const found = await relatedRows(
        this.context,
        relation,
        visible,
        this.rowQuery(relation.target, query),
      );
      for (const id of ids) known.set(id, found.get(id) ?? []);
      await this.objects.present(
        [...found.values()].flat().map(({ id }) => new Reference(relation.target.key, id)),
      );
    }
    return known.get(entry.id)!.map(({ id }) => new Reference(relation.target.key, id));
  }
}
