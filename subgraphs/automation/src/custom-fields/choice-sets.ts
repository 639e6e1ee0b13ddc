import {
  type Context,
  findRows,
  prepare,
  provide,
  type Provider,
  rule,
  tableOf,
  typed,
  type WriteHook,
} from '@plinth/kit';
import { choiceColors, findModel, isObject, quoted, type RowOf } from '@plinth/schema';
import { customField, customFieldChoiceSet } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { builtInList, type ChoicePair, hasFormOf } from './built-in-lists.ts';

export type ChoiceSet = RowOf<typeof customFieldChoiceSet>;

const MAX_LENGTH = 100;

const ownChoices = (set: ChoiceSet): ChoicePair[] =>
  (set.extra_choices ?? []) as unknown as ChoicePair[];

const byValue = ([a]: ChoicePair, [b]: ChoicePair): number => (a < b ? -1 : Number(a > b));

/** The built-in choices and then its own, unless it is kept in alphabetical order. */
export function choicesOf(set: ChoiceSet): ChoicePair[] {
  const all = [...new Map([...builtInList(set.base_choices), ...ownChoices(set)])];
  return set.order_alphabetically ? all.sort(byValue) : all;
}

/** Tells whether a value is one of the set's. */
export function offeredBy(set: ChoiceSet): (value: string) => boolean {
  const values = new Set(choicesOf(set).map(([value]) => value));
  return (value) => values.has(value) || hasFormOf(set.base_choices, value);
}

export const choiceCounts: Provider = provide(
  customFieldChoiceSet,
  'choices_count',
  ['base_choices', 'extra_choices'],
  (sets) => Promise.resolve(sets.map((set) => choicesOf(set).length)),
);

const isPart = (part: unknown): boolean =>
  typeof part === 'number' ||
  (typeof part === 'string' && part !== '' && part.length <= MAX_LENGTH);

const isPair = (pair: unknown): pair is unknown[] =>
  Array.isArray(pair) && pair.length === 2 && pair.every(isPart);

function colorFault(set: ChoiceSet): string | undefined {
  if (!isObject(set.choice_colors)) return 'Expected an object such as {"gold": "yellow"}.';
  const offered = offeredBy(set);
  for (const [value, color] of Object.entries(set.choice_colors)) {
    if (!offered(value)) return `${quoted(value)} is not one of the choices.`;
    if (typeof color !== 'string' || !choiceColors.find(color))
      return `${quoted(color)} is not one of ${choiceColors.options.map(({ value }) => value).join(', ')}.`;
  }
  return undefined;
}

const choicesAreDistinctPairs = prepare(customFieldChoiceSet, (sets, { refuse }) => {
  for (const set of sets) {
    const given = set.extra_choices ?? [];
    if (!Array.isArray(given) || !given.every(isPair)) {
      refuse(
        set,
        'extra_choices',
        `Expected a list of [value, label], each of 1 to ${MAX_LENGTH} characters.`,
      );
      continue;
    }
    const pairs = (given as unknown[][]).map((pair) => pair.map(String) as [string, string]);
    if (set.extra_choices)
      set.extra_choices = set.order_alphabetically ? pairs.sort(byValue) : pairs;
    const seen = new Set<string>();
    const repeated = pairs.find(([value]) => seen.has(value) || !seen.add(value));
    if (repeated) refuse(set, 'extra_choices', `The value ${quoted(repeated[0])} appears twice.`);
    if (pairs.length === 0 && !set.base_choices)
      refuse(set, 'extra_choices', 'Give at least one choice, or a built-in list.');
    const fault = colorFault(set);
    if (fault) refuse(set, 'choice_colors', fault);
  }
});

/** The values that objects hold in the fields of a set, and those fields' defaults. */
async function valuesInUse(context: Context, set: ChoiceSet): Promise<string[]> {
  const fields = await findRows(context, customField, { where: { choice_set_id: set.id } });
  const selects = fields.flatMap(({ name, object_types }) =>
    object_types
      .flatMap((key) => findModel(key) ?? [])
      .map(
        (model) =>
          sql`select distinct custom_field_data -> ${typed(name, 'text')} as held from ${tableOf(model)}`,
      ),
  );
  const rows =
    selects.length > 0
      ? await context.db.rows<{ held: unknown }>(sql.join(selects, sql` union `))
      : [];
  return [...rows.map(({ held }) => held), ...fields.map((field) => field.default)]
    .flat()
    .filter((value) => typeof value === 'string');
}

const usedChoicesStay = rule(
  customFieldChoiceSet,
  async (sets, { context, before, changed, refuse }) => {
    for (const set of sets) {
      const old = before(set);
      if (!old || !changed(set, 'extra_choices', 'base_choices')) continue;
      const [was, is] = [offeredBy(old), offeredBy(set)];
      const lost = (await valuesInUse(context, set)).find((value) => was(value) && !is(value));
      if (lost !== undefined)
        refuse(
          set,
          'extra_choices',
          `The choice ${quoted(lost)} is in use, so it cannot be removed.`,
        );
    }
  },
);

export const choiceSetHooks: readonly WriteHook[] = [choicesAreDistinctPairs, usedChoicesStay];
