import {
  bigInteger,
  by,
  color,
  count,
  custom,
  defineModel,
  link,
  objectTypes,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { uniqueNameFields } from '../common/fields.ts';

export const tag = defineModel('extras.tag', {
  name: 'tag',
  summary: 'A label that objects of any type can carry.',
  features: [...trackedFeatures, 'cloning', 'export_templates'],
  fields: {
    ...uniqueNameFields,
    slug: text({
      required: true,
      unique: true,
      max: 100,
      searchWeight: 110,
      format: [/^[\p{L}\p{N}_-]+$/u, 'Use letters, digits, "-" and "_" only.'],
    }),
    color: color({ default: '9e9e9e' }),
    description: text({ max: 200, searchWeight: 500 }),
    weight: smallInteger({ default: 1000 }),
    object_types: objectTypes({
      of: { feature: 'tags' },
      description: 'The types that may carry it; any unless given.',
    }),
    tagged_items: count('items', { description: 'How many objects carry it.' }),
    owner: link('users.owner', { rest: false }),
  },
  ordering: ['weight', 'name'],
  filters: {
    content_type: by('items__content_type'),
    content_type_id: by('items__content_type__id'),
    for_object_type_id: custom(
      bigInteger(),
      (id) => [{ object_types__id: id }, { object_types__empty: true }],
      'The ID of a type that may carry it.',
    ),
  },
  brief: ['name', 'slug', 'color', 'description'],
  searchShows: ['description'],
  clone: ['color', 'description', 'object_types'],
  listColumns: ['name', 'tagged_items', 'slug', 'color', 'description'],
});
