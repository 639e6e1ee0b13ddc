import { choice, count, defineModel, jsonObject, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs, vacantFilter } from '../common/graphql.ts';
import { weightFields } from '../common/measures.ts';
import { moduleAirflows } from './choices.ts';
import { templateCounts } from './component-templates.ts';
import { partAliases, partFilters } from './components.ts';

export const moduleType = defineModel('dcim.moduletype', {
  name: 'module type',
  summary: 'A make and model of module, with the parts that each one has.',
  features: [...standardFeatures, 'image_attachments'],
  fields: {
    profile: link('dcim.moduletypeprofile', {
      reverse: 'module_types',
      description: 'The profile whose schema its attributes follow.',
    }),
    manufacturer: link('dcim.manufacturer', { required: true, reverse: 'module_types' }),
    model: text({ required: true, max: 100, searchWeight: 100 }),
    part_number: text({ max: 50, searchWeight: 200 }),
    airflow: choice(moduleAirflows),
    ...weightFields,
    ...primaryFields,
    attribute_data: jsonObject({
      label: 'Attributes',
      description: 'Its values for the attributes of its profile.',
    }),
    module_count: count('instances'),
    ...templateCounts,
  },
  display: 'model',
  ordering: ['profile', 'manufacturer', 'model'],
  unique: [['manufacturer', 'model']],
  handle: 'model',
  filters: partFilters('templates'),
  quickSearch: ['manufacturer__name', 'model', 'part_number', 'description', 'comments'],
  brief: ['profile', 'manufacturer', 'model', 'description', 'module_count'],
  searchShows: ['manufacturer', 'model', 'part_number', 'description'],
  clone: ['profile', 'manufacturer', 'weight', 'weight_unit', 'airflow'],
  listColumns: ['model', 'manufacturer', 'part_number', 'module_count', 'description'],
  rest: { rename: { attribute_data: 'attributes' } },
  graphql: {
    filters: {
      ...partAliases('_templates'),
      device_bay_templates: vacantFilter('DeviceBayTemplateFilter'),
      ...typedAs('FloatFilterLookup', 'weight'),
      module_count: { input: 'IntComparisonFilterLookup' },
    },
  },
});
