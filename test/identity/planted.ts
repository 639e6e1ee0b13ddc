import { createObjects, PlinthError, updateObjects } from '@plinth/kit';
import { columnsBehind, genericColumns, type Model, modelOf, modelsIn } from '@plinth/schema';
import type { Fields, Plinth } from '../harness/index.ts';

/** Requests hold only the start of the marker, so an echo of the request is not taken for a leak. */
export const PROBE = 'zq9mark';
export const MARKER = `${PROBE}er`;

/** Definitions that shape every object's fields or every user's menus, and so are no secret. */
const SHARED_DEFINITIONS = ['extras.customfield', 'extras.customfieldchoiceset'];

export interface Planted {
  /** By type: the ID of the other tenant's object, and that of the user's own. */
  readonly hidden: Map<string, number>;
  readonly visible: Map<string, number>;
}

function markedValues(model: Model): Fields[] {
  return [...model.columns.values()].flatMap(({ name, kind, readOnly, hidden }) => {
    if (readOnly || hidden || kind.choices || !['text', 'json'].includes(kind.family)) return [];
    const value = kind.family === 'json' ? { note: MARKER } : MARKER;
    try {
      return { [name]: kind.parse(value) };
    } catch {
      return [];
    }
  });
}

function linksTo(model: Model, targets: Map<string, number>): Fields[] {
  return [...model.fields].flatMap(([name, field]): Fields[] => {
    if (field.readOnly) return [];
    if (field.role === 'link' && targets.has(field.to)) return [{ [name]: targets.get(field.to) }];
    if (field.role === 'many' && targets.has(field.to))
      return [{ [name]: [targets.get(field.to)] }];
    if (field.role !== 'generic') return [];
    const target = modelsIn(field.to).find(({ key }) => targets.has(key));
    const [type, id] = genericColumns(name, field);
    return target ? [{ [type]: target.key, [id]: targets.get(target.key) }] : [];
  });
}

/** Writes as many of the parts as the database takes, past the domain rules. Gives their number. */
export async function force(
  plinth: Plinth,
  model: Model,
  id: number,
  parts: Fields[],
): Promise<number> {
  try {
    const input = Object.assign({ id }, ...parts);
    await updateObjects(plinth.system(), model, [input], { skip: ['prepare', 'rule', 'effect'] });
    return parts.length;
  } catch (error) {
    if (!(error instanceof PlinthError)) throw error;
    let written = 0;
    for (const part of parts.length > 1 ? parts : [])
      written += await force(plinth, model, id, [part]);
    return written;
  }
}

/** One object of every type that can be created. Nothing that can be switched off is left on. */
export async function oneOfEach(plinth: Plinth) {
  const ids = new Map<string, number>();
  for (const { key, operations, columns, access, app } of modelsIn('any')) {
    if (!operations.includes('create') || access?.privateTo || SHARED_DEFINITIONS.includes(key))
      continue;
    const off = columns.has('enabled') && app !== 'dcim' ? { enabled: false } : {};
    ids.set(key, (await plinth.create(key, off)).id);
  }
  return ids;
}

/** Adds the types that only Plinth itself creates, and those that are private to their user. */
async function withTheRest(plinth: Plinth, ids: Map<string, number>, word: string) {
  const make = async (key: string, input: Fields) => {
    const [row] = await createObjects(plinth.system(), modelOf(key), [input], { trusted: true });
    ids.set(key, row!.id);
  };
  const data = `\\x${Buffer.from(word).toString('hex')}`;
  const source = ids.get('core.datasource');
  await make('core.datafile', { source, path: word, size: 1, hash: word, data });
  await make('core.job', { name: word, job_id: crypto.randomUUID(), error: word });
  await plinth.graphql(`mutation { script_module_upload(file_name: "${word}.ts",
    source: "export const ${word} = defineScript({ description: '${word}' });") { id } }`);
  const { script_named } = await plinth.graphql(
    `{ script_named(script: "${word}.${word}") { id module_id } }`,
  );
  ids.set('extras.script', Number(script_named.id));
  ids.set('extras.scriptmodule', Number(script_named.module_id));
  for (const key of ['extras.savedfilter', 'extras.tableconfig'])
    ids.set(key, (await plinth.create(key, { user: 1, shared: true })).id);
  return ids;
}

/**
 * Two objects of every type: one of another tenant, with the marker in each of its texts, and one
 * of the user's own.
 */
export async function plant(plinth: Plinth): Promise<Planted> {
  const hidden = await withTheRest(plinth, await oneOfEach(plinth), MARKER);
  const visible = await withTheRest(plinth, await oneOfEach(plinth), 'own');
  for (const model of modelsIn([...hidden.keys()]))
    await force(plinth, model, hidden.get(model.key)!, markedValues(model));
  return { hidden, visible };
}

/** Makes every link of one side's objects lead to the other side. Gives the number of links. */
export async function linkAcross(plinth: Plinth, planted: Planted, side: keyof Planted) {
  const { hidden, visible } = planted;
  let links = 0;
  for (const model of modelsIn([...hidden.keys()])) {
    const { key, access } = model;
    // What is hidden along with another object must stay attached to a hidden one.
    const anchor = access?.hiddenWith ?? access?.governedBy;
    const isAnchor = (part: Fields) =>
      !!anchor &&
      Object.keys(part).some(
        (name) => anchor === name || columnsBehind(model, anchor).includes(name),
      );
    const stays = (part: Fields) => isAnchor(part) || 'tenant' in part;
    const own = linksTo(model, hidden);
    const theirs = [
      ...linksTo(model, visible).filter((part) => !stays(part)),
      ...own.filter(stays),
    ];
    links += await force(plinth, model, planted[side].get(key)!, side === 'hidden' ? theirs : own);
  }
  return links;
}
