import { by, code, defineModel, objectTypes, smallInteger, text } from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';

export const graph = defineModel('extras.graph', {
  name: 'graph',
  summary: 'An image from a monitoring system, shown on the pages of objects.',
  features: [...trackedFeatures, 'cloning'],
  fields: {
    name: text({ required: true, max: 100, description: 'The title above the image.' }),
    object_types: objectTypes({
      required: true,
      of: ['dcim.site', 'dcim.device', 'dcim.interface', 'circuits.provider'],
    }),
    weight: smallInteger({ default: 1000 }),
    source: code({
      required: true,
      description:
        'A template for the address of the image. Where that renders empty, it is hidden.',
    }),
    link: code({ description: 'A template for the address that the image leads to.' }),
  },
  ordering: ['weight', 'name'],
  naturalKey: ['name'],
  filters: { object_type_id: by('object_types__id'), object_type: by('object_types') },
  brief: ['name'],
  clone: ['object_types', 'weight', 'source', 'link'],
  listColumns: ['name', 'object_types', 'weight'],
});
