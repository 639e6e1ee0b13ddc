import { isDeepStrictEqual } from 'node:util';
import {
  CHANGED_MASK,
  type Credentials,
  MASK,
  type Model,
  type ValueField,
  wholeValue,
} from '@plinth/schema';
import type { Context } from '../runtime/context.ts';

type Values = Readonly<Record<string, unknown>>;

export const isMask = (value: unknown): boolean => value === MASK || value === CHANGED_MASK;

/** The parts of a stored field that are credentials, if any are. */
export function credentialsOf(field: ValueField): Credentials | undefined {
  const whole = !field.hidden && (field.confidential || field.kind.name === 'credential');
  return field.credentials ?? (whole ? wholeValue(field.kind.sqlType) : undefined);
}

const known = new WeakMap<Model, ReadonlyMap<string, Credentials>>();

/** The columns of a type that hold credentials. Few types have any. */
export function credentialColumns(model: Model): ReadonlyMap<string, Credentials> {
  let columns = known.get(model);
  if (!columns) {
    const found = [...model.columns].flatMap(([name, column]) => {
      const credentials = credentialsOf(column);
      return credentials ? [[name, credentials] as const] : [];
    });
    known.set(model, (columns = new Map(found)));
  }
  return columns;
}

/** The credentials in a value, by the name of their part. */
export function credentialsIn(credentials: Credentials, value: unknown): Map<string, unknown> {
  const found = new Map<string, unknown>();
  credentials.map(value, (credential, part) => found.set(part, credential));
  return found;
}

/** A row or a recorded state, with a mask in the place of each credential. */
export function masked<T extends Values>(model: Model, state: T): T {
  return maskedChange(model, state, undefined)[0];
}

/** Two states of one object with masks, of which the later tells which credentials changed. */
export function maskedChange<A extends Values | undefined, B extends Values | undefined>(
  model: Model,
  before: A,
  after: B,
): [A, B] {
  let [earlier, later]: [A, B] = [before, after];
  for (const [name, credentials] of credentialColumns(model)) {
    const old = credentialsIn(credentials, before?.[name]);
    const marked = (credential: unknown, part: string): unknown => {
      if (isMask(credential)) return credential;
      return isDeepStrictEqual(credential, old.get(part)) ? MASK : CHANGED_MASK;
    };
    if (before && name in before)
      earlier = { ...earlier, [name]: credentials.map(before[name], () => MASK) };
    if (after && name in after) later = { ...later, [name]: credentials.map(after[name], marked) };
  }
  return [earlier, later];
}

/** Puts the stored credentials in the place of masks. A mask that stands for none is left out. */
export function unmasked(
  credentials: Credentials,
  value: unknown,
  stored: unknown,
): { value: unknown; complete: boolean } {
  const held = credentialsIn(credentials, stored);
  let complete = true;
  const filled = credentials.map(value, (credential, part) => {
    if (!isMask(credential)) return credential;
    complete &&= held.has(part);
    return held.get(part);
  });
  return { value: filled, complete };
}

/** For reading what is copied elsewhere, such as into a file or an event. Not for writing. */
export function concealing(context: Context): Context {
  return { ...context, conceals: true, cache: new Map() };
}

/** Shorter ones occur by chance, and masking those would spoil the text. */
const MIN_MASKED_LENGTH = 4;

/** What another program said, with a mask wherever it repeats one of the credentials. */
export function withoutRepeats(text: string, credentials: readonly unknown[]): string {
  return credentials
    .flatMap((one) => (typeof one === 'string' || typeof one === 'number' ? String(one) : []))
    .filter(({ length }) => length >= MIN_MASKED_LENGTH)
    .flatMap((one) => [one, JSON.stringify(one).slice(1, -1)])
    .sort((a, b) => b.length - a.length)
    .reduce((rest, one) => rest.replaceAll(one, MASK), text);
}
