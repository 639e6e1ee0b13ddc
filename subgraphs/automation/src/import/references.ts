import { describeBy, type Description } from '@plinth/kit';
import { idKind, InvalidValue, type Model, quoted } from '@plinth/schema';
import { isMapping } from '../files/yaml.ts';
import { isBlank, structured, written } from './cells.ts';
import { fieldNamed } from './columns.ts';

/** A value, under the way from the linked object to the attribute. No way means its name. */
export type Part = readonly [path: readonly string[], value: unknown];

/** One thing said of an object, and the attributes that it may be, likeliest first. */
interface Clue {
  readonly label: string;
  readonly paths: readonly string[];
  readonly value: string;
}

/** An object as a file names it. */
export interface Reference {
  readonly target: Model;
  readonly clues: readonly Clue[];
  /** Attributes that were left empty. They only tell several matches apart. */
  readonly empty: readonly string[];
  /** The same for references that say the same. */
  readonly key: string;
  id?: number;
}

const MAX_READINGS = 16;
const MAX_CLUES = 12;

const names = new WeakMap<Model, readonly string[]>();

/** The fields by which people name an object of the type. Without any, it goes by ID. */
export function nameFields(model: Model): readonly string[] {
  if (!names.has(model)) {
    const [only, more] = model.naturalKey ?? [];
    const candidates = ['name', 'model', model.handle, 'slug', 'vid', more ? undefined : only];
    const stored = candidates.filter((name) => model.fields.get(name ?? '')?.role === 'value');
    names.set(model, [...new Set(stored as string[])]);
  }
  return names.get(model)!;
}

function collect(
  model: Model,
  way: string[],
  [path, given]: Part,
  clues: Clue[],
  empty: string[],
): void {
  const [step, ...rest] = path;
  if (clues.length + way.length > MAX_CLUES)
    throw new InvalidValue('It names too many attributes.');
  if (step !== undefined) {
    const name = fieldNamed(model, step) ?? step.trim();
    const further =
      model.fields.get(name)?.role === 'value' ? undefined : model.relations.get(name);
    if (further) return collect(further.target, [...way, name], [rest, given], clues, empty);
    const whole = [...way, name, ...rest];
    if (!isBlank(given))
      clues.push({ label: whole.join('.'), paths: [whole.join('__')], value: written(given) });
    return;
  }
  const value = structured(given);
  if (isBlank(value)) return void (way.length > 0 && empty.push(way.join('__')));
  if (isMapping(value)) {
    // An object as REST answers with it holds much that no filter takes.
    const parts = isBlank(value.id) ? Object.entries(value) : [['id', value.id] as const];
    for (const [key, item] of parts) collect(model, way, [key.split(/\.|__/), item], clues, empty);
    return;
  }
  const fields = nameFields(model).length > 0 ? nameFields(model) : ['id'];
  const paths = way.length === 0 ? fields : fields.map((name) => [...way, name].join('__'));
  clues.push({ label: way.join('.'), paths, value: written(given) });
}

/** Nothing where every part is blank. Throws `InvalidValue`. */
export function referenceTo(target: Model, parts: readonly Part[]): Reference | undefined {
  const [clues, empty]: [Clue[], string[]] = [[], []];
  for (const part of parts) collect(target, [], part, clues, empty);
  if (clues.length === 0) return undefined;
  const id =
    clues.length === 1 && clues[0]!.paths[0] === 'id' ? idKind.parse(clues[0]!.value) : undefined;
  const key = JSON.stringify([target.key, ...clues.map(({ label, value }) => [label, value])]);
  // A list that was pushed to keeps room for 17 items, which a large file would pay for each link.
  return { target, clues: clues.slice(), empty, key, id };
}

/** `"R1" with site "Oslo"` */
export function spell({ clues }: Reference): string {
  const [name] = clues.filter(({ label }) => !label).map(({ value }) => quoted(value));
  const others = clues
    .filter(({ label }) => label)
    .map(({ label, value }) => `${label} ${quoted(value)}`);
  return [name, others.join(' and ')].filter(Boolean).join(' with ');
}

/**
 * What the reference may mean, in the order to try: by name, by slug and the like, and then the
 * same in any case. Throws `InvalidValue` if it can mean nothing.
 */
export function* readingsOf({ target, clues }: Reference, within: object): Generator<Description> {
  const choices = clues.reduce<string[][]>(
    (sofar, { paths }) =>
      paths.flatMap((path) => sofar.map((chosen) => [...chosen, path])).slice(0, MAX_READINGS),
    [[]],
  );
  let [fault, usable]: [unknown, boolean] = [undefined, false];
  for (const anyCase of [false, true]) {
    for (const paths of choices) {
      const lookups = paths.map((path) =>
        anyCase && /(^|__)(name|model|slug)$/.test(path) ? `${path}__iexact` : path,
      );
      const attributes = Object.fromEntries(lookups.map((path, at) => [path, clues[at]!.value]));
      try {
        const description = describeBy(target, { ...within, ...attributes });
        usable = true;
        yield description;
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        fault ??= error;
      }
    }
  }
  if (!usable) throw fault;
}
