import { MARK, marked, markOf, type Query, type Question, unmarked } from '../protocol.ts';
import { type Dict, isDict, str, TemplateFault } from './python.ts';
import { ipMembers, type Members, momentMembers, mutators, textMembers } from './values.ts';

const member = (members: Members, name: string): unknown =>
  Object.hasOwn(members, name) ? members[name] : undefined;

const isObject = (value: unknown): boolean => markOf(value)?.name === 'object';

/** The attributes and methods of values, for the length of one rendering. */
export class Session {
  private readonly attributes = new Map<string, Map<number, unknown>>();
  private readonly queries: Query[] = [];
  private readonly boxes: unknown[] = [];

  constructor(private readonly ask: (question: Question) => unknown) {}

  query(query: Query): string {
    return marked('', 'query', this.queries.push(query) - 1);
  }

  box(value: unknown): unknown {
    return typeof value === 'object' && value
      ? marked('', 'box', this.boxes.push(value) - 1)
      : value;
  }

  unbox(value: unknown): unknown {
    const mark = markOf(value);
    return mark?.name === 'box' ? this.boxes[mark.index] : value;
  }

  /** A query set runs where its chain of calls ends. */
  settle(value: unknown): unknown {
    const mark = markOf(value);
    return mark?.name === 'query' ? this.ask({ rows: this.queries[mark.index]! }) : value;
  }

  attribute(value: unknown, name: string): unknown {
    if (isDict(value)) return member(value, name);
    if (Array.isArray(value))
      return value[name === 'grouper' ? 0 : name === 'list' ? 1 : Number(name)];
    const mark = markOf(value);
    if (mark?.name === 'object') return this.stored(mark.index, name);
    if (mark?.name === 'network' || mark?.name === 'address')
      return member(ipMembers(str(value)), name);
    return mark?.name === 'moment' ? member(momentMembers(str(value)), name) : undefined;
  }

  /** Follows `site.region.name`. */
  along(value: unknown, path: unknown): unknown {
    if (path === undefined || path === null) return value;
    return this.settle(
      str(path)
        .split('.')
        .reduce((at, name) => this.attribute(at, name), value),
    );
  }

  /** Nothing where the engine's own method applies, or none does. */
  method(value: unknown, name: string): unknown {
    const mark = markOf(value);
    if (mark?.name === 'object') return this.objectMethod(mark.index, name);
    if (mark?.name === 'query') return member(this.queryMethods(this.queries[mark.index]!), name);
    if (mark?.name === 'box') return member(mutators(this.boxes[mark.index]), name);
    if (mark?.name === 'moment') return this.attribute(value, name);
    if (typeof value === 'string') return member(textMembers(unmarked(value)), name);
    if (!Array.isArray(value)) return undefined;
    if (name === 'index') return (item: unknown) => value.indexOf(item);
    if (name === 'count')
      return (...given: unknown[]) =>
        value.filter((item) => given.length === 0 || item === given[0]).length;
    if (!value.every(isObject)) return undefined;
    const among = value.map((item) => markOf(item)!.index);
    return member(this.queryMethods({ from: { among }, filters: [] }), name);
  }

  private stored(object: number, attribute: string): unknown {
    const known = this.attributes.get(attribute) ?? new Map<number, unknown>();
    this.attributes.set(attribute, known);
    if (!known.has(object))
      for (const [index, value] of this.ask({ attribute, object }) as [number, unknown][])
        known.set(index, value);
    const value = known.get(object);
    return value === MARK.relation
      ? this.query({ from: { object, relation: attribute }, filters: [] })
      : value;
  }

  private objectMethod(object: number, name: string): unknown {
    const relation = member({ get_ancestors: 'lineage', get_descendants: 'subtree' }, name) as
      string | undefined;
    if (relation) {
      return ({ include_self }: Dict = {}) => {
        const others = { where: { id: marked('', 'object', object) }, negated: true };
        return this.query({ from: { object, relation }, filters: include_self ? [] : [others] });
      };
    }
    const value = this.stored(object, name === 'get_children' ? 'children' : `${name}()`);
    if (value === undefined) throw new TemplateFault(`This object has no method ${name}().`);
    return () => value;
  }

  private queryMethods(query: Query): Members {
    const rows = (more: Partial<Query> = {}): string[] =>
      this.ask({ rows: { ...query, ...more } }) as string[];
    const narrowed = (where: Dict = {}, negated = false): Query => {
      if (!isDict(where))
        throw new TemplateFault('Give conditions by name, such as filter(name="a").');
      return Object.keys(where).length > 0
        ? { ...query, filters: [...query.filters, { where, negated }] }
        : query;
    };
    const valueAt = (row: string, path: unknown): unknown => {
      const value = this.along(row, str(path).replaceAll('__', '.')) ?? null;
      return isObject(value) ? this.attribute(value, 'id') : value;
    };
    const same = (): string => this.query(query);
    return {
      ...{
        all: same,
        distinct: same,
        only: same,
        defer: same,
        select_related: same,
        prefetch_related: same,
      },
      filter: (where?: Dict) => this.query(narrowed(where)),
      exclude: (where?: Dict) => this.query(narrowed(where, true)),
      order_by: (...names: unknown[]) => this.query({ ...query, ordering: names.map(str) }),
      reverse: () => rows().reverse(),
      count: () => this.ask({ count: query }),
      exists: () => rows({ limit: 1 }).length > 0,
      first: () => rows({ limit: 1 })[0] ?? null,
      last: () => rows().at(-1) ?? null,
      names: () => rows().map((row) => valueAt(row, 'name')),
      slugs: () => rows().map((row) => valueAt(row, 'slug')),
      values: (...paths: unknown[]) =>
        rows().map((row) =>
          Object.fromEntries(paths.map((path) => [str(path), valueAt(row, path)])),
        ),
      values_list(...given: unknown[]) {
        const paths = given.filter((path) => !isDict(path));
        const lists = rows().map((row) => paths.map((path) => valueAt(row, path)));
        return given.some((last) => isDict(last) && last.flat) ? lists.flat() : lists;
      },
      get(where?: Dict) {
        const found = rows({ ...narrowed(where), limit: 2 });
        if (found.length === 1) return found[0];
        throw new TemplateFault(
          `${found.length === 0 ? 'No' : 'More than one'} object matches get(${str(where ?? '')}).`,
        );
      },
    };
  }
}
