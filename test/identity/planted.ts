import { PlinthError, updateObjects } from '@plinth/kit';
import { columnsBehind, genericColumns, type Model, modelsIn } from '@plinth/schema';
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
  /** How many links lead from one side to the other. */
  readonly links: number;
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
async function force(plinth: Plinth, model: Model, id: number, parts: Fields[]): Promise<number> {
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

/**
 * Two objects of every type: one of another tenant, with the marker in each of its texts, and one
 * of the user's own. Every link of each leads to the other side.
 */
export async function plant(plinth: Plinth): Promise<Planted> {
  const [hidden, visible] = [await oneOfEach(plinth), await oneOfEach(plinth)];
  const models = modelsIn([...hidden.keys()]);
  for (const model of models)
    await force(plinth, model, hidden.get(model.key)!, markedValues(model));
  let links = 0;
  for (const model of models) {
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
    links += await force(plinth, model, visible.get(key)!, own);
    links += await force(plinth, model, hidden.get(key)!, theirs);
  }
  return { hidden, visible, links };
}
