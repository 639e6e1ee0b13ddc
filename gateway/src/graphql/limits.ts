import { PlinthError, setting, type Settings } from '@plinth/kit';
import { type DocumentNode, Kind, type SelectionSetNode } from 'graphql';
import { z } from 'zod';

const limit = (name: string, initial: number, description: string) =>
  setting(name, z.coerce.number().int().min(1).default(initial), description);

const maxDepth = limit(
  'GRAPHQL_MAX_DEPTH',
  20,
  'How deep the fields of a GraphQL operation may nest.',
);
const maxAliases = limit('GRAPHQL_MAX_ALIASES', 1000, 'The most aliases in a GraphQL operation.');
const maxFields = limit(
  'GRAPHQL_MAX_FIELDS',
  10_000,
  'The most fields in a GraphQL operation, counting a fragment each time that it is used.',
);

/** Validation compares fields of the same name pair by pair. */
const MAX_REPEATS = 200;

interface Size {
  depth: number;
  aliases: number;
  fields: number;
}

/** Measures before validation, whose cost grows faster than the document. Throws past a limit. */
export function checkSize({ definitions }: DocumentNode, settings: Settings): void {
  const fragments = new Map(
    definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((node) => [node.name.value, node.selectionSet]),
  );
  const measured = new Map<SelectionSetNode, Size>();
  const keysAt = new Map<string, number>();
  const refuse = (what: string): PlinthError =>
    new PlinthError('LIMIT_EXCEEDED', `The operation ${what}.`);

  function measure(set: SelectionSetNode | undefined, place: string, nesting: number): Size {
    const size = { depth: 0, aliases: 0, fields: 0 };
    if (!set || measured.has(set)) return (set && measured.get(set)) ?? size;
    if (nesting > 10 * settings.get(maxDepth))
      throw refuse(`nests deeper than ${maxDepth.name} allows`);
    // A fragment that uses itself counts as empty here, and validation then names it.
    measured.set(set, { ...size });
    for (const node of set.selections) {
      const field = node.kind === Kind.FIELD ? node : undefined;
      const on = node.kind === Kind.INLINE_FRAGMENT ? `<${node.typeCondition?.name.value}>` : '';
      const here = field ? `${place}.${(field.alias ?? field.name).value}` : place + on;
      const repeats = field ? (keysAt.get(here) ?? 0) + 1 : 0;
      if (field) keysAt.set(here, repeats);
      if (repeats > MAX_REPEATS) throw refuse(`asks for one field more than ${MAX_REPEATS} times`);
      const inner = measure(
        node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node.selectionSet,
        here,
        nesting + 1,
      );
      size.depth = Math.max(size.depth, inner.depth + (field ? 1 : 0));
      size.aliases += inner.aliases + (field?.alias ? 1 : 0);
      size.fields += inner.fields + (node.kind === Kind.INLINE_FRAGMENT ? 0 : 1);
    }
    measured.set(set, size);
    return size;
  }

  const operations = definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
  const total = { depth: 0, aliases: 0, fields: 0 };
  // Operations come first, so only a fragment that none of them uses is counted on its own.
  const sets = [...operations.map((node) => node.selectionSet), ...fragments.values()];
  for (const [index, set] of sets.entries()) {
    if (measured.has(set)) continue;
    const size = measure(set, String(index), 0);
    total.depth = Math.max(total.depth, size.depth);
    total.aliases += size.aliases;
    total.fields += size.fields;
  }
  for (const [found, declaration] of [
    [total.depth, maxDepth],
    [total.aliases, maxAliases],
    [total.fields, maxFields],
  ] as const) {
    if (found > settings.get(declaration))
      throw refuse(
        `is past ${declaration.name}: it has ${found}, and ${settings.get(declaration)} are allowed`,
      );
  }
}

const MAX_INPUT_OBJECTS = 500_000;

/** Coercing variables tries every field of every object, before any rule has seen the caller. */
export function checkVariables(variables: object): PlinthError | undefined {
  const objects = [variables];
  for (const object of objects) {
    for (const value of Object.values(object) as unknown[])
      if (typeof value === 'object' && value && !ArrayBuffer.isView(value)) objects.push(value);
    if (objects.length > MAX_INPUT_OBJECTS) {
      const message = `The input holds more than ${MAX_INPUT_OBJECTS} objects. Send it in parts.`;
      return new PlinthError('LIMIT_EXCEEDED', message);
    }
  }
  return undefined;
}
