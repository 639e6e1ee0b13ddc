import { sql } from 'drizzle-orm';
import {
  boolean,
  choice,
  custom,
  defineModel,
  integer,
  json,
  link,
  provided,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { customFieldChoiceSetBases } from './choices.ts';
import { choiceColors } from './custom-field-data.ts';

export const customFieldChoiceSet = defineModel('extras.customfieldchoiceset', {
  name: 'custom field choice set',
  summary: 'The values that selection fields offer.',
  features: [...trackedFeatures, 'cloning', 'export_templates'],
  fields: {
    name: text({ required: true, unique: true, max: 100 }),
    description: text({ max: 200 }),
    base_choices: choice(customFieldChoiceSetBases, {
      description: 'A built-in list that it starts from.',
    }),
    extra_choices: json({ description: 'Its own choices, as a list of `[value, label]`.' }),
    choice_colors: json({ default: {}, description: 'The colour of each value that has one.' }),
    order_alphabetically: boolean({
      description: 'Whether its choices are listed in alphabetical order.',
    }),
    owner: link('users.owner'),
    choices_count: provided(integer({ required: true }), {
      description: 'How many choices it has, with those of its built-in list.',
    }),
  },
  filters: {
    choice: custom(
      text(),
      (value) => ({ extra_choices__contains: [[value]] }),
      'A value or label among its own choices.',
    ),
    choice_colors: custom(
      choice(choiceColors),
      (name) => ({
        $sql: (row) =>
          sql`exists (select from jsonb_each_text(${row}.choice_colors) where value = ${name}::text)`,
      }),
      'A colour that one of its values has.',
    ),
  },
  brief: ['name', 'description', 'choices_count'],
  clone: ['extra_choices', 'choice_colors', 'order_alphabetically'],
  listColumns: ['name', 'choices_count', 'description'],
  consolePath: '/extras/custom-field-choices/',
  graphql: {
    filters: {
      extra_choices: { input: 'ExtraChoicesLookup' },
      choice_colors: { param: 'choice_colors', input: '[CustomFieldChoiceColorEnum]' },
    },
    scalars: { extra_choices: '[[String!]!]' },
  },
});
