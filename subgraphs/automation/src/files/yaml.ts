import { requireMemoryToRead, yamlFaultOf } from '@plinth/kit';
import { isObject } from '@plinth/schema';
import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseAllDocuments } from 'yaml';
import { Unreadable } from './problems.ts';

export const MAX_NESTING = 64;
/** Aliases may repeat a document's values this many times over, and small documents more. */
const MAX_GROWTH = 20;
const FREE_SIZE = 1_000_000;

/** A number or boolean with its spelling, so that a text field gets `010` and `1.10` as written. */
export class Spelt {
  constructor(
    readonly text: string,
    readonly value: unknown,
  ) {}
}

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof Spelt);

/** A value as JSON would hold it. */
export function plain(value: unknown): unknown {
  if (value instanceof Spelt) return value.value;
  if (Array.isArray(value)) return value.map(plain);
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** The line on which each mapping starts. */
export const linesOf = new WeakMap<object, number>();

class Converter {
  private readonly anchors = new Map<string, { value: unknown; size: number; height: number }>();
  private size = 0;
  private deepest = 0;

  constructor(
    private readonly lines: LineCounter,
    private readonly maxSize: number,
  ) {}

  private lineOf(node: Node): number {
    return this.lines.linePos(node.range?.[0] ?? 0).line;
  }

  private refuse(node: Node, message: string): never {
    throw new Unreadable(message, { row: this.lineOf(node), unit: 'line' });
  }

  private grow(node: Node, size: number, depth: number): void {
    this.size += size;
    this.deepest = Math.max(this.deepest, depth);
    if (depth > MAX_NESTING) this.refuse(node, `It nests more than ${MAX_NESTING} levels deep.`);
    if (this.size > this.maxSize) this.refuse(node, 'Its aliases expand to too much.');
  }

  convert(given: unknown, depth = 0): unknown {
    const node = given as Node | null;
    if (!node) return null;
    if (isAlias(node)) {
      const known = this.anchors.get(node.source);
      if (!known) this.refuse(node, `No anchor &${node.source} is complete before this alias.`);
      this.grow(node, known.size, depth + known.height);
      return known.value;
    }
    const [start, outer] = [this.size, this.deepest];
    this.deepest = 0;
    this.grow(node, 1 + (isScalar(node) ? (node.source?.length ?? 0) : 0), depth);
    const value = this.valueOf(node, depth);
    const height = this.deepest - depth;
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - start, height });
    this.deepest = Math.max(outer, this.deepest);
    return value;
  }

  private valueOf(node: Node, depth: number): unknown {
    if (isSeq(node)) return node.items.map((item) => this.convert(item, depth + 1));
    if (isScalar(node)) {
      const { value, source = '' } = node;
      if (value === null || typeof value === 'string') return value;
      return typeof value === 'object' ? source : new Spelt(source, value);
    }
    const [own, merged] = [new Map<string, unknown>(), [] as [string, unknown][][]];
    for (const pair of isMap(node) ? node.items : []) {
      if (!isScalar(pair.key)) this.refuse(node, 'A key must be plain text.');
      const [key, value] = [pair.key.source ?? '', this.convert(pair.value, depth + 1)];
      if (own.has(key)) this.refuse(pair.key, `The key "${key}" is given twice.`);
      if (key !== '<<') own.set(key, value);
      else merged.push(...[value].flat().filter(isMapping).map(Object.entries).reverse());
    }
    const mapping = Object.fromEntries([...merged.flat(), ...own]);
    linesOf.set(mapping, this.lineOf(node));
    return mapping;
  }
}

/** The documents of a file, without the empty ones. */
export function readYaml(text: string): unknown[] {
  requireMemoryToRead(text, '\n:,[{', 900, 'Reading the file');
  const lineCounter = new LineCounter();
  const options = { lineCounter, uniqueKeys: false, prettyErrors: false, schema: 'core' };
  const converter = new Converter(lineCounter, FREE_SIZE + MAX_GROWTH * text.length);
  try {
    const values = parseAllDocuments(text, options).map((document, place) => {
      // The first is checked even without an error, which looks at the whole text once.
      const fault = (place === 0 || document.errors.length > 0) && yamlFaultOf(text, document);
      if (!fault) return converter.convert(document.contents);
      if (/call stack/.test(fault.cause)) throw new RangeError(fault.cause);
      throw new Unreadable(`It is not valid YAML: ${fault.cause}`, {
        row: fault.line,
        unit: 'line',
      });
    });
    return values.filter((value) => value !== null);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Unreadable(`It nests more than ${MAX_NESTING} levels deep.`);
  }
}
