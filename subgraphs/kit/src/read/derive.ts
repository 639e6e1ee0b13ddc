import {
  type AnyRow,
  columnsBehind,
  type Derivation,
  findModel,
  linkColumn,
  type Model,
  type ReadPath,
  type Relation,
} from '@plinth/schema';
import DataLoader from 'dataloader';
import { revealsBrief } from '../access/references.ts';
import { cached, type Context } from '../runtime/context.ts';
import { completed, loadRow, type Selection, selectionOf } from './loaders.ts';
import { relatedRows } from './rows.ts';

function derivationOf(model: Model, name: string): Derivation<AnyRow, unknown> | undefined {
  const field = model.fields.get(name);
  return field?.role === 'computed' ? (field.derivation as Derivation<AnyRow, unknown>) : undefined;
}

/** What must be selected to give a field's value. `uses` may name a link for its columns. */
export function namesFor(model: Model, name: string): readonly string[] {
  const field = model.fields.get(name);
  if (field?.role === 'tally' || (field?.role === 'computed' && field.sql)) return [name];
  const uses = derivationOf(model, name)?.uses;
  return uses ? uses.flatMap((used) => namesFor(model, used)) : columnsBehind(model, name);
}

const fieldSelections = new WeakMap<Model, Map<string, Selection>>();

export function selectionFor(model: Model, name: string): Selection {
  const known = fieldSelections.get(model) ?? fieldSelections.set(model, new Map()).get(model)!;
  return known.get(name) ?? known.set(name, selectionOf(model, namesFor(model, name))).get(name)!;
}

/** The value of a stored, counted or derived field. */
export function valueOf(context: Context, model: Model, name: string, row: AnyRow): unknown {
  const derivation = derivationOf(model, name);
  return completed(context, selectionFor(model, name), row, (full) =>
    derivation ? derivation.value(full, reader(context, model, full)) : full[name],
  );
}

function firstRelated(
  context: Context,
  relation: Relation,
  id: number,
): Promise<number | undefined> {
  const loader = cached(context, relation, () => {
    return new DataLoader<number, number | undefined>(async (ids) => {
      const groups = await relatedRows(context, relation, ids, { select: [], limit: 1 });
      return ids.map((source) => groups.get(source)?.[0]?.id);
    });
  });
  return loader.load(id);
}

async function targetOf(
  context: Context,
  model: Model,
  link: string,
  row: AnyRow,
): Promise<[Model?, unknown?]> {
  const relation = model.relations.get(link);
  if (relation) {
    const column = linkColumn(relation);
    const id = column
      ? valueOf(context, model, column, row)
      : firstRelated(context, relation, row.id);
    return [relation.target, await id];
  }
  const [type = '', id = ''] = columnsBehind(model, link);
  return completed(context, selectionFor(model, link), row, (full) => [
    findModel(String(full[type])),
    full[id],
  ]);
}

async function read(
  context: Context,
  model: Model,
  row: AnyRow,
  [name = '', ...rest]: string[],
): Promise<string | null> {
  const role = model.fields.get(name)?.role;
  if (role !== 'generic' && (role === 'value' ? rest.length === 0 : !model.relations.has(name))) {
    const value = await valueOf(context, model, name, row);
    return value === null ? null : String(value as string);
  }
  const [target, id] = await targetOf(context, model, name, row);
  if (!target || typeof id !== 'number') return null;
  const steps = rest.length > 0 ? rest : ['display'];
  const revealed = revealsBrief(context, target, () => steps.slice(0, 1));
  const next = await loadRow(context, selectionFor(target, steps[0]!), id, revealed);
  return next ? read(context, target, next, steps) : `#${id}`;
}

/** A field, or a path along to-one links, as text. */
export function readPath(
  context: Context,
  model: Model,
  row: AnyRow,
  path: string,
): Promise<string | null> {
  return read(context, model, row, path.split('__'));
}

function reader(context: Context, model: Model, row: AnyRow): ReadPath {
  return (path) => readPath(context, model, row, path);
}

/** The `display` of each row, in a number of statements that does not grow with them. */
export function displaysOf(
  context: Context,
  model: Model,
  rows: readonly AnyRow[],
): Promise<string[]> {
  return Promise.all(rows.map((row) => valueOf(context, model, 'display', row) as Promise<string>));
}
