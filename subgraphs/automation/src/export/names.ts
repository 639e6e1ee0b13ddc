import { type Context, groupBy, rowsById } from '@plinth/kit';
import { type AnyRow, type Model, modelOf } from '@plinth/schema';
import { nameFields } from '../import/references.ts';

/** A name, or attributes such as `{ name: 'R1', site: 'Oslo' }`, or `{ id: 12 }`. */
export type Naming = string | Readonly<Record<string, unknown>>;

export interface Named {
  readonly row: AnyRow;
  readonly name: string;
  /** The objects that its name is unique within, by link. */
  readonly within: Readonly<Record<string, Naming | null>>;
}

const MAX_DEPTH = 2;

/** The links that, with its name, identify an object of the type. */
export function qualifiersOf(model: Model): [name: string, target: Model][] {
  const [name] = nameFields(model);
  const keys = model.unique.filter(({ fields }) => fields.includes(name ?? ''));
  if (!name || keys.some(({ fields, when }) => fields.length === 1 && !when)) return [];
  return (model.naturalKey ?? keys[0]?.fields ?? []).flatMap((key) => {
    const field = model.fields.get(key);
    return field?.role === 'link' ? [[key, modelOf(field.to)] as [string, Model]] : [];
  });
}

/** Text that could be read as something else is spelt out as an attribute. */
export function namingOf(
  model: Model,
  id: number,
  named: Named | undefined,
  omitted: readonly string[] = [],
): Naming {
  if (!named) return { id };
  const within = Object.entries(named.within).filter(
    ([key, value]) => value !== null && !omitted.includes(key),
  );
  if (within.length === 0 && !/^[[{]/.test(named.name)) return named.name;
  return { [nameFields(model)[0]!]: named.name, ...Object.fromEntries(within) };
}

export type Names = (model: Model, id: number) => Named | undefined;

/** How a file names these objects. One that is hidden, or has no name, is left out and goes by ID. */
export async function namesOf(
  context: Context,
  wanted: readonly (readonly [Model, number])[],
  depth = 0,
): Promise<Names> {
  const found = new Map<string, Named>();
  for (const [model, group] of groupBy(wanted, ([type]) => type)) {
    const [field] = nameFields(model);
    const rows = field
      ? [
          ...(
            await rowsById(
              context,
              model,
              group.map(([, id]) => id),
            )
          ).values(),
        ]
      : [];
    const qualifiers = depth < MAX_DEPTH ? qualifiersOf(model) : [];
    const linkOf = (row: AnyRow, key: string): number | null => row[`${key}_id`] as number | null;
    const above = rows.flatMap((row) =>
      qualifiers.flatMap(([key, target]) =>
        linkOf(row, key) ? [[target, linkOf(row, key)!] as const] : [],
      ),
    );
    const outer = await namesOf(context, above, depth + 1);
    for (const row of rows) {
      const name = String((row[field!] as string | null) ?? '');
      const within = qualifiers.map(([key, target]) => {
        const id = linkOf(row, key);
        return [key, id === null ? null : namingOf(target, id, outer(target, id))] as const;
      });
      if (name && name === name.trim())
        found.set(`${model.key} ${row.id}`, { row, name, within: Object.fromEntries(within) });
    }
  }
  return (model, id) => found.get(`${model.key} ${id}`);
}
