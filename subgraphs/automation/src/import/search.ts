import { type Context, type Description, findMatches } from '@plinth/kit';
import { InvalidValue, type Model } from '@plinth/schema';
import { type Entry, isSettled, type Link } from './entry.ts';
import { readingsOf, type Reference, spell } from './references.ts';

/** The IDs that a reference matches, or why it cannot match. */
type Outcome = readonly number[] | InvalidValue;

interface Question {
  readonly entry: Entry;
  readonly link: Link;
  readonly reference: Reference;
  /** Conditions beyond the reference's own. */
  readonly within: Record<string, unknown>;
}

/**
 * How the target's link of this name follows the row's. A rack is always looked for in the row's
 * site, since it cannot be without one; the row's location only tells two racks apart.
 */
export function scopeRole(model: Model, name: string, target: Model): 'always' | 'tie' | undefined {
  const [own, theirs] = [model.fields.get(name), target.fields.get(name)];
  if (own?.role !== 'link' || theirs?.role !== 'link') return undefined;
  if (own.to !== theirs.to || own.to === target.key) return undefined;
  return theirs.required || theirs.onDelete === 'cascade' ? 'always' : 'tie';
}

/** Nothing while a link that must narrow the search is itself still unknown. */
function scopeOf(
  { entry, link, reference }: Omit<Question, 'within'>,
  role: string,
): Record<string, unknown> | undefined {
  const within: Record<string, unknown> = {};
  const stated = (name: string): boolean =>
    reference.clues.some(({ label }) => label.split('.')[0] === name);
  for (const other of entry.links) {
    if (
      other === link ||
      scopeRole(entry.model, other.field, reference.target) !== role ||
      stated(other.field)
    )
      continue;
    if (!isSettled(other) && role === 'always') return undefined;
    const id = other.references[0]?.id;
    if (id !== undefined) within[`${other.field}_id`] = id;
  }
  return within;
}

/** Tries the readings of all questions side by side, in a few statements for any number. */
async function answer(context: Context, questions: readonly Question[]): Promise<Outcome[]> {
  const keys = questions.map(({ reference, within }) => reference.key + JSON.stringify(within));
  const open = new Map<string, Generator<Description>>();
  questions.forEach(({ reference, within }, at) => {
    if (!open.has(keys[at]!)) open.set(keys[at]!, readingsOf(reference, within));
  });
  const outcomes = new Map<string, Outcome>();
  while (open.size > 0) {
    const asked = new Map<string, Description>();
    for (const [key, readings] of open) {
      try {
        const next = readings.next();
        if (next.done) outcomes.set(key, []);
        else asked.set(key, next.value);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
        outcomes.set(key, error);
      }
    }
    const matches = await findMatches(context, asked.values());
    for (const [key, description] of asked)
      if (matches.has(description)) outcomes.set(key, matches.get(description)!);
    for (const key of open.keys()) if (outcomes.has(key)) open.delete(key);
  }
  return keys.map((key) => outcomes.get(key)!);
}

/** Several matches are no fault if the object links to one already, or its other links pick one. */
async function breakTies(context: Context, ties: readonly Question[]): Promise<void> {
  const narrowings = [
    ({ link }: Question) => link.current?.map((id) => ({ id })) ?? [],
    (question: Question) => [scopeOf(question, 'tie')!],
    (question: Question) => [
      {
        ...scopeOf(question, 'tie'),
        ...Object.fromEntries(question.reference.empty.map((path) => [path, null])),
      },
    ],
  ];
  for (const narrowing of narrowings) {
    const questions = ties
      .filter(({ reference }) => reference.id === undefined)
      .flatMap((tie) =>
        narrowing(tie).map((more) => ({ ...tie, within: { ...tie.within, ...more } })),
      );
    (await answer(context, questions)).forEach((ids, at) => {
      const { link, reference } = questions[at]!;
      if (ids instanceof InvalidValue || ids.length !== 1) return;
      if (!link.references.some(({ id }) => id === ids[0])) reference.id ??= ids[0];
    });
  }
}

function faultOf({ reference, within }: Question, ids: readonly number[]): string {
  const { name, plural } = reference.target;
  const scope = Object.keys(within).map((key) => key.replace(/_id$/, '').replaceAll('_', ' '));
  const what = spell(reference) + (scope.length > 0 ? ` in that ${scope.join(' and ')}` : '');
  return ids.length === 0
    ? `No ${name} matches ${what}.`
    : `Several ${plural} match ${what}, with the IDs ${ids.join(', ')}. Give the ID, or more attributes.`;
}

/** Finds what the entries link to, among what the caller may view. A link that is not found gets a fault. */
export async function settleLinks(context: Context, entries: readonly Entry[]): Promise<void> {
  let open = entries.flatMap((entry) =>
    entry.links.flatMap((link) =>
      link.references.flatMap((reference) =>
        reference.id === undefined ? { entry, link, reference } : [],
      ),
    ),
  );
  for (const { link } of open) Object.assign(link, { fault: undefined, missing: true });
  for (;;) {
    const scoped = open.map((one) => ({ ...one, within: scopeOf(one, 'always') }));
    const questions = scoped.filter((one): one is Question => one.within !== undefined);
    if (questions.length === 0) return;
    const ties: Question[] = [];
    (await answer(context, questions)).forEach((ids, at) => {
      const question = questions[at]!;
      const { link, reference } = question;
      if (ids instanceof InvalidValue) Object.assign(link, { fault: ids.message, missing: false });
      else if (ids.length === 1) reference.id = ids[0];
      else Object.assign(link, { fault: faultOf(question, ids), missing: ids.length === 0 });
      if (!(ids instanceof InvalidValue) && ids.length > 1) ties.push(question);
    });
    await breakTies(context, ties);
    open = scoped.filter(({ within }) => within === undefined);
  }
}
