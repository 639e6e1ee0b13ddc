import {
  boolean,
  by,
  capitalised,
  choice,
  decimal,
  defineModel,
  derived,
  json,
  link,
  objectType,
  objectTypes,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import {
  customFieldEditabilities,
  customFieldFilterLogics,
  customFieldTypes,
  customFieldVisibilities,
} from './choices.ts';
import { dataTypeOf } from './custom-field-data.ts';

export const customField = defineModel('extras.customfield', {
  name: 'custom field',
  summary: 'A field that you add to object types.',
  features: [...trackedFeatures, 'cloning', 'export_templates'],
  fields: {
    object_types: objectTypes({ required: true, of: { feature: 'custom_fields' } }),
    type: choice(customFieldTypes, {
      default: 'text',
      description: 'The kind of value that it holds.',
    }),
    related_object_type: objectType({ description: 'The type that an object field links to.' }),
    data_type: derived(text(), {
      uses: ['type'],
      value: ({ type }: { type: string }) => dataTypeOf(type),
      description: 'The JSON type of its values.',
    }),
    name: text({
      required: true,
      unique: true,
      max: 50,
      searchWeight: 100,
      format: [/^(?!.*__)\w+$/, 'Use letters, digits and single underscores only.'],
      description: 'Its key in `custom_fields`.',
    }),
    label: text({ max: 50, searchWeight: 100, description: 'The name that people see.' }),
    group_name: text({ max: 50, description: 'The heading that it is shown under.' }),
    required: boolean({ description: 'Whether every object must have a value.' }),
    unique: boolean({ description: 'Whether no two objects may have the same value.' }),
    search_weight: smallInteger({
      default: 1000,
      description: 'Its rank in search, where the lower wins; 0 leaves it out.',
    }),
    filter_logic: choice(customFieldFilterLogics, {
      default: 'loose',
      description: 'Whether its filter matches part of a text or all of it.',
    }),
    ui_visible: choice(customFieldVisibilities, {
      default: 'always',
      description: 'When the console shows it.',
    }),
    ui_editable: choice(customFieldEditabilities, {
      default: 'yes',
      description: 'Whether the console lets people change it.',
    }),
    is_cloneable: boolean({ description: 'Whether cloning copies it.' }),
    default: json({ description: 'The value that new objects get.' }),
    related_object_filter: json({
      description: 'Filters that limit what an object field may link to.',
    }),
    weight: smallInteger({ default: 100 }),
    validation_minimum: decimal({ digits: [16, 4], description: 'The lowest number allowed.' }),
    validation_maximum: decimal({ digits: [16, 4], description: 'The highest number allowed.' }),
    validation_regex: text({
      max: 500,
      description: 'A regular expression that a text must match.',
    }),
    validation_schema: json({ description: 'A JSON Schema that a JSON value must fit.' }),
    choice_set: link('extras.customfieldchoiceset', {
      reverse: 'choices_for',
      description: 'The choices of a selection field.',
    }),
    ...primaryFields,
  },
  display: {
    uses: ['name', 'label'],
    value: ({ name, label }) => label || capitalised(name.replaceAll('_', ' ').toLowerCase()),
  },
  ordering: ['group_name', 'weight', 'name'],
  filters: { object_type_id: by('object_types__id'), object_type: by('object_types') },
  brief: ['name', 'description'],
  searchShows: ['description'],
  clone: [
    'object_types',
    'type',
    'related_object_type',
    'group_name',
    'description',
    'required',
    'unique',
    'search_weight',
    'filter_logic',
    'default',
    'weight',
    'validation_minimum',
    'validation_maximum',
    'validation_regex',
    'validation_schema',
    'choice_set',
    'ui_visible',
    'ui_editable',
    'is_cloneable',
  ],
  listColumns: ['name', 'object_types', 'label', 'group_name', 'type', 'required', 'description'],
});
