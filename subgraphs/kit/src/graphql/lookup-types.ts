import type { ChoiceSet } from '@plinth/schema';
import { registerEnumType } from 'type-graphql';
import { declareInput, type InputSpec, isDeclared, register } from './declare.ts';

/** The inputs that compare one value. Their names and fields are those of NetBox's schema. */

type Fields = Record<string, readonly [type: string, description: string]>;

function input(name: string, description: string, fields: Fields): void {
  const specs = Object.entries(fields).map(([field, [type, text]]): InputSpec => ({
    name: field,
    type,
    description: text,
  }));
  declareInput(name, description, specs);
}

export function declareEnum(
  name: string,
  description: string,
  values: readonly (readonly [string, unknown, string])[],
): void {
  const members = Object.fromEntries(values.map(([constant, value]) => [constant, value]));
  const valuesConfig = Object.fromEntries(
    values.map(([constant, , text]) => [constant, { description: text }]),
  );
  registerEnumType(members, { name, description, valuesConfig });
  register(name, members);
}

const equality = (type: string): Fields => ({
  exact: [type, 'Is this.'],
  is_null: ['Boolean', 'Has no value.'],
  in_list: [`[${type}!]`, 'Is one of these.'],
});

const matching = (type: string): Fields => ({
  i_exact: [type, 'Is this, in any case.'],
  contains: [type, 'Holds this.'],
  i_contains: [type, 'Holds this, in any case.'],
  starts_with: [type, 'Starts with this.'],
  i_starts_with: [type, 'Starts with this, in any case.'],
  ends_with: [type, 'Ends with this.'],
  i_ends_with: [type, 'Ends with this, in any case.'],
  regex: [type, 'Matches this regular expression.'],
  i_regex: [type, 'Matches this regular expression, in any case.'],
});

const order = (type: string, range: string): Fields => ({
  ...equality(type),
  gt: [type, 'Is above this.'],
  gte: [type, 'Is this or above.'],
  lt: [type, 'Is below this.'],
  lte: [type, 'Is this or below.'],
  range: [`${range}RangeLookup`, 'Lies in this range.'],
});

const parts = (...names: string[]): Fields =>
  Object.fromEntries(
    names.map((name) => [
      name,
      ['IntComparisonFilterLookup', `Compares its ${name.replaceAll('_', ' ')}.`],
    ]),
  );

const DAY_PARTS = parts(
  'year',
  'month',
  'day',
  'week_day',
  'iso_week_day',
  'week',
  'iso_year',
  'quarter',
);
const CLOCK_PARTS = parts('hour', 'minute', 'second');

function declareScalarLookups(): void {
  const types = {
    Int: 'Int',
    BigInt: 'BigInt',
    Float: 'Float',
    ID: 'ID',
    Date: 'Date',
    Time: 'Time',
    Datetime: 'DateTime',
    Str: 'String',
    Bool: 'Boolean',
  };
  for (const [prefix, type] of Object.entries(types)) {
    if (prefix !== 'Bool') {
      input(`${prefix}RangeLookup`, 'A range that includes its ends.', {
        start: [type, 'The lowest value.'],
        end: [type, 'The highest value.'],
      });
    }
    if (['Int', 'BigInt', 'Float', 'Str', 'Bool'].includes(prefix)) {
      input(`${prefix}FilterLookup`, 'Conditions on a value and its text.', {
        ...equality(type),
        ...matching(type),
      });
    }
    if (!['Datetime', 'Str', 'Bool'].includes(prefix)) {
      input(
        `${prefix}ComparisonFilterLookup`,
        'Conditions on an ordered value.',
        order(type, prefix),
      );
    }
  }
  for (const [name, prefix] of Object.entries({
    Integer: 'Int',
    BigInteger: 'BigInt',
    Float: 'Float',
  })) {
    input(`${name}Lookup`, 'Conditions on a number.', {
      filter_lookup: [`${prefix}FilterLookup`, 'Compares it or its digits.'],
      range_lookup: [`${prefix}RangeLookup`, 'Lies in this range.'],
      comparison_lookup: [`${prefix}ComparisonFilterLookup`, 'Compares its size.'],
    });
  }
  input('DateFilterLookup', 'Conditions on a day.', { ...order('Date', 'Date'), ...DAY_PARTS });
  input('DatetimeFilterLookup', 'Conditions on a moment, in UTC.', {
    ...{ ...order('DateTime', 'Datetime'), ...DAY_PARTS, ...CLOCK_PARTS },
    date: ['DateComparisonFilterLookup', 'Compares its day.'],
    time: ['TimeComparisonFilterLookup', 'Compares its time of day.'],
  });
}

function declareListLookups(): void {
  const length = ['Int', 'Has this many items.'] as const;
  for (const [prefix, type] of Object.entries({ Integer: 'Int', String: 'String' })) {
    input(`${prefix}ArrayLookup`, 'Conditions on a list.', {
      contains: [`[${type}!]`, 'Holds all of these.'],
      contained_by: [`[${type}!]`, 'Holds nothing but these.'],
      overlap: [`[${type}!]`, 'Holds any of these.'],
      length,
    });
  }
  input('IntegerRangeArrayLookup', 'Conditions on a list of ranges.', {
    contains: ['Int', 'A range holds this.'],
  });
  input('ExtraChoicesLookup', 'Conditions on a list of choices.', {
    contains: ['String', 'Offers this value.'],
    length,
  });
}

function declareJsonLookups(): void {
  const clock = { ...CLOCK_PARTS, ...parts('date', 'time') };
  input('StrDateFilterLookup', 'Conditions on a day stored as text.', {
    ...order('String', 'Str'),
    ...DAY_PARTS,
  });
  input('StrDatetimeFilterLookup', 'Conditions on a moment stored as text.', {
    ...order('String', 'Str'),
    ...DAY_PARTS,
    ...clock,
  });
  input('StrTimeFilterLookup', 'Conditions on a time of day stored as text.', {
    ...order('String', 'Str'),
    ...clock,
  });
  input('JSONStringLookup', 'Conditions on text inside JSON.', {
    exact: ['String', 'Is this.'],
    ...matching('String'),
    in_: ['[String!]', 'Is one of these.'],
    isnull: ['Boolean', 'Has no value.'],
  });
  input('JSONLookup', 'Conditions on a value inside JSON, by its type.', {
    string_lookup: ['JSONStringLookup', 'Compares it as text.'],
    int_range_lookup: ['IntRangeLookup', 'Is a whole number in this range.'],
    int_comparison_lookup: ['IntComparisonFilterLookup', 'Compares it as a whole number.'],
    float_range_lookup: ['FloatRangeLookup', 'Is a number in this range.'],
    float_comparison_lookup: ['FloatComparisonFilterLookup', 'Compares it as a number.'],
    date_lookup: ['StrDateFilterLookup', 'Compares it as a day.'],
    datetime_lookup: ['StrDatetimeFilterLookup', 'Compares it as a moment.'],
    time_lookup: ['StrTimeFilterLookup', 'Compares it as a time of day.'],
    boolean_lookup: ['BoolFilterLookup', 'Compares it as true or false.'],
  });
  input('JSONFilter', 'A condition on a value inside JSON.', {
    path: ['String!', 'The keys that lead to the value, joined by `__`.'],
    lookup: ['JSONLookup!', 'The condition on that value.'],
  });
}

export function declareLookupTypes(): void {
  declareScalarLookups();
  declareListLookups();
  declareJsonLookups();
  declareEnum('TreeNodeMatch', 'Which nodes of a tree match, seen from a given one.', [
    ['EXACT', 'EXACT', 'The node itself.'],
    ['DESCENDANTS', 'DESCENDANTS', 'All below it.'],
    ['SELF_AND_DESCENDANTS', 'SELF_AND_DESCENDANTS', 'It and all below it.'],
    ['CHILDREN', 'CHILDREN', 'Those directly below it.'],
    ['SIBLINGS', 'SIBLINGS', 'The others with its parent.'],
    ['ANCESTORS', 'ANCESTORS', 'All above it.'],
    ['PARENT', 'PARENT', 'The one directly above it.'],
  ]);
  input('TreeNodeFilter', 'Picks nodes of a tree by their place.', {
    id: ['ID!', 'The node to start from.'],
    match_type: ['TreeNodeMatch!', 'Which nodes match.'],
  });
}

/** The name of the input that compares with the given type, which is declared on first use. */
export function baseLookup(type: string): string {
  const name = `${type.charAt(0).toUpperCase()}${type.slice(1)}BaseFilterLookup`;
  if (!isDeclared(name)) input(name, 'Conditions on a choice.', equality(type));
  return name;
}

/** The name of the choices' enum, which is declared on first use. */
export function choiceEnum({ name, enumName, options }: ChoiceSet): string {
  if (!isDeclared(enumName)) {
    const values = options.map(({ constant, value, label }) => [constant, value, label] as const);
    declareEnum(enumName, `The choices of ${name.replace(/([a-z])([A-Z])/g, '$1 $2')}.`, values);
  }
  return enumName;
}
