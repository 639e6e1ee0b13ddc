import {
  bigInteger,
  defineModel,
  image,
  linkToAny,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';

export const imageAttachment = defineModel('extras.imageattachment', {
  name: 'image attachment',
  summary: 'A picture that is attached to an object.',
  features: trackedFeatures,
  fields: {
    name: text({ max: 50, searchWeight: 100 }),
    parent: linkToAny(
      { feature: 'image_attachments' },
      {
        required: true,
        columns: ['object_type', 'object_id'],
        reverse: 'image_attachments',
        description: 'The object that it shows.',
      },
    ),
    image: image({ required: true, searchWeight: 110, description: 'The picture.' }),
    description: text({ max: 200, searchWeight: 500 }),
    image_height: smallInteger({
      readOnly: true,
      default: 0,
      description: 'Its height in pixels.',
    }),
    image_width: smallInteger({ readOnly: true, default: 0, description: 'Its width in pixels.' }),
    image_size: bigInteger({ unit: 'B', readOnly: true, description: 'Its length in bytes.' }),
  },
  display: {
    uses: ['name', 'image'],
    value: ({ name, image }) => name || image.replace(/^.*\/(\w+?_\d+_)?/, ''),
  },
  brief: ['name', 'image', 'description'],
  searchShows: ['description'],
  clone: ['object_type', 'object_id'],
  listColumns: ['name', 'parent', 'image', 'image_size', 'description'],
  access: { hiddenWith: 'parent' },
  changesRelateTo: 'parent',
});
