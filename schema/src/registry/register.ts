import { genericColumns, joinTableOf } from '../declare/define-model.ts';
import type { GenericField, LinkField, ManyField, PathField } from '../declare/links.ts';
import type { Field, Model } from '../declare/model.ts';
import { objectTypesOf } from '../kinds/object-type.ts';
import { allModels, catalog, findModel, modelOf, modelsIn } from './catalog.ts';
import { type End, type Hop, type Relation, reversed } from './relation.ts';

const end = (model: Model, column = 'id'): End => ({ table: model.table, model, column });

function add(relation: Relation): void {
  const { source, name, origin } = relation;
  const taken = source.relations.get(name);
  const shadowsField = origin !== 'field' && source.fields.has(name) && !source.columns.has(name);
  if (origin === 'implied' && (taken || shadowsField)) return;
  if ((taken && taken.origin !== 'implied') || (origin === 'reverse' && source.fields.has(name))) {
    throw new Error(
      `${source.key} has two fields named "${name}"; one is a way back from ${relation.target.key}.`,
    );
  }
  source.relations.set(name, relation);
}

function addReverse(
  forward: Relation,
  name: string | undefined,
  field: string,
  many: boolean,
): void {
  if (!name) return;
  const { source: target, target: source } = forward;
  const origin = target.internal ? 'implied' : 'reverse';
  const description = `The ${many ? target.plural : target.name} whose \`${field}\` leads here.`;
  add({
    name,
    source,
    target,
    many,
    routes: reversed(forward.routes),
    origin,
    reverses: field,
    description,
  });
}

function addField(
  source: Model,
  name: string,
  target: Model,
  many: boolean,
  routes: Hop[][],
): Relation {
  const { description } = source.fields.get(name) ?? {};
  const relation: Relation = { name, source, target, many, routes, origin: 'field', description };
  add(relation);
  return relation;
}

function addLink(source: Model, name: string, field: LinkField): void {
  const target = modelOf(field.to);
  const route = [{ from: end(source, `${name}_id`), to: end(target) }];
  addReverse(addField(source, name, target, false, [route]), field.reverse, name, !field.unique);
}

function addMany(source: Model, name: string, field: ManyField): void {
  const target = modelOf(field.to);
  const { table, sourceType, ...columns } = joinTableOf(source, name, field);
  const typed = sourceType ? ([sourceType, source.key] as const) : undefined;
  const route = [
    { from: end(source), to: { table, column: columns.source, typed } },
    { from: { table, column: columns.target }, to: end(target) },
  ];
  addReverse(addField(source, name, target, true, [route]), field.reverse, name, true);
}

/** The relation from a link to any type to one of its targets. */
export function branchOf(
  source: Model,
  name: string,
  field: GenericField<object>,
  target: Model,
): Relation {
  const [type, id] = genericColumns(name, field);
  const route = [
    { from: { ...end(source, id), typed: [type, target.key] as const }, to: end(target) },
  ];
  const short = target.key.slice(target.app.length + 1);
  return {
    name: `${name}_${short}`,
    source,
    target,
    many: false,
    routes: [route],
    origin: 'implied',
  };
}

function addGeneric(source: Model, name: string, field: GenericField<object>): void {
  for (const target of modelsIn(field.to)) {
    const branch = branchOf(source, name, field, target);
    add(branch);
    if (Array.isArray(field.to)) add({ ...branch, name: branch.name.slice(name.length + 1) });
    const { reverse } = field;
    addReverse(branch, typeof reverse === 'object' ? reverse[target.key] : reverse, name, true);
  }
}

function addObjectType(source: Model, name: string, array: boolean): void {
  const target = findModel('core.objecttype');
  if (!target) return;
  const route = [{ from: { ...end(source, name), array }, to: end(target, 'key') }];
  add({ name, source, target, many: array, routes: [route], origin: 'implied' });
}

function addTree(model: Model): void {
  const routes = [[{ from: { ...end(model, '_lineage'), array: true }, to: end(model) }]];
  const shared = { source: model, target: model, many: true, origin: 'implied' } as const;
  add({ ...shared, name: 'lineage', routes });
  add({ ...shared, name: 'subtree', routes: reversed(routes) });
}

/** The relation named so. NetBox's cached links (`_site`) answer to their plain names. */
export function findRelation(model: Model, name: string): Relation | undefined {
  return model.relations.get(name) ?? model.relations.get(name.replace(/^_/, ''));
}

/** The relation that a path of relations amounts to, such as `device__site`. */
export function relationAlong(source: Model, path: string): Relation {
  const [first, ...rest] = path.split('__') as [string, ...string[]];
  const step = findRelation(source, first);
  if (!step) throw new Error(`${source.key} has no link "${first}".`);
  if (rest.length === 0) return step;
  const { target, many, routes } = relationAlong(step.target, rest.join('__'));
  const joined = step.routes.flatMap((head) => routes.map((tail) => [...head, ...tail]));
  return { name: path, source, target, many: many || step.many, routes: joined, origin: 'implied' };
}

function addPath(source: Model, name: string, field: PathField): void {
  const parts = field.paths.map((path) => relationAlong(source, path));
  const [{ target }] = parts as [Relation];
  if (parts.some((part) => part.target !== target))
    throw new Error('Its paths lead to different types.');
  const many = field.many ?? parts.some((part) => part.many);
  const routes = parts.flatMap((part) => part.routes.map((route) => [...route]));
  addReverse(addField(source, name, target, many, routes), field.reverse, name, true);
}

function addStored(model: Model, name: string, field: Field): void {
  if (field.role === 'link') addLink(model, name, field);
  if (field.role === 'many') addMany(model, name, field);
  if (field.role === 'generic') addGeneric(model, name, field);
  if (field.role === 'value' && objectTypesOf(field.kind))
    addObjectType(model, name, !!field.kind.item);
}

type Declared<F = Field> = readonly [model: Model, name: string, field: F];

function naming([model, name]: Declared, error: unknown): Error {
  return new Error(`${model.key}.${name}: ${(error as Error).message}`, { cause: error });
}

/** A path may step through another, declared anywhere, so the ones that fail are tried again. */
function addPaths(paths: Declared<PathField>[]): void {
  const errors: Error[] = [];
  const waiting = paths.filter((declared) => {
    try {
      addPath(...declared);
      return false;
    } catch (error) {
      return errors.push(naming(declared, error));
    }
  });
  if (errors[0] && waiting.length === paths.length) throw errors[0];
  if (waiting.length > 0) addPaths(waiting);
}

/** Adds types to the process, and works out the relations between all that it then has. */
export function registerModels(models: readonly Model[]): void {
  for (const model of models) {
    if ((catalog.get(model.key) ?? model) !== model)
      throw new Error(`${model.key} is declared twice.`);
    catalog.set(model.key, model);
  }
  const declared = allModels().flatMap((model) =>
    [...model.fields].map((entry): Declared => [model, ...entry]),
  );
  for (const model of allModels()) model.relations.clear();
  for (const model of allModels()) if (model.tree) addTree(model);
  for (const entry of declared) {
    try {
      addStored(...entry);
    } catch (error) {
      throw naming(entry, error);
    }
  }
  addPaths(declared.filter((entry): entry is Declared<PathField> => entry[2].role === 'path'));
}
