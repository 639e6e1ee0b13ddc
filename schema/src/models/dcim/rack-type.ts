import { choice, count, defineModel, link, slug, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { rackFormFactors } from './rack-choices.ts';
import { rackDimensions } from './rack-dimensions.ts';

export const rackType = defineModel('dcim.racktype', {
  name: 'rack type',
  summary: 'A make and model of rack.',
  features: [...standardFeatures, 'image_attachments'],
  fields: {
    manufacturer: link('dcim.manufacturer', { required: true, reverse: 'rack_types' }),
    model: text({ required: true, max: 100, searchWeight: 100 }),
    slug: slug({ required: true, unique: true }),
    form_factor: choice(rackFormFactors, { required: true }),
    ...rackDimensions,
    ...primaryFields,
    rack_count: count('racks'),
  },
  display: 'model',
  ordering: ['manufacturer', 'model'],
  unique: [
    ['manufacturer', 'model'],
    ['manufacturer', 'slug'],
  ],
  brief: ['manufacturer', 'model', 'slug', 'description', 'rack_count'],
  searchShows: ['model', 'description'],
  clone: [
    'manufacturer',
    'form_factor',
    'width',
    'u_height',
    'desc_units',
    'outer_width',
    'outer_height',
    'outer_depth',
    'outer_unit',
    'mounting_depth',
    'weight',
    'max_weight',
    'weight_unit',
  ],
  listColumns: ['model', 'manufacturer', 'form_factor', 'u_height', 'rack_count', 'description'],
  graphql: {
    filters: {
      ...typedAs('FloatFilterLookup', 'weight'),
      rack_count: { input: 'IntComparisonFilterLookup' },
    },
  },
});
