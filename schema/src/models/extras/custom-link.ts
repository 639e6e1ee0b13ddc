import {
  boolean,
  by,
  choice,
  code,
  defineModel,
  link,
  objectTypes,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { trackedFeatures } from '../common/features.ts';
import { customLinkButtonClasses } from './choices.ts';

export const customLink = defineModel('extras.customlink', {
  name: 'custom link',
  summary: 'A button on the pages of objects that leads to another system.',
  features: [...trackedFeatures, 'cloning', 'export_templates'],
  fields: {
    name: text({ required: true, unique: true, max: 100 }),
    object_types: objectTypes({ required: true }),
    enabled: boolean({ default: true, description: 'Whether it is shown.' }),
    link_text: code({
      required: true,
      description: 'A template for its text. Where that renders empty, the link is hidden.',
    }),
    link_url: code({ required: true, description: 'A template for its address.' }),
    weight: smallInteger({ default: 100 }),
    group_name: text({ max: 50, description: 'Links with the same group share a menu.' }),
    button_class: choice(customLinkButtonClasses, {
      default: 'default',
      description: 'The colour of its button.',
    }),
    new_window: boolean({ description: 'Whether it opens in a new window.' }),
    owner: link('users.owner'),
  },
  ordering: ['group_name', 'weight', 'name'],
  filters: { object_type_id: by('object_types__id'), object_type: by('object_types') },
  quickSearch: ['name', 'link_text', 'link_url', 'group_name'],
  brief: ['name'],
  clone: ['object_types', 'enabled', 'weight', 'group_name', 'button_class', 'new_window'],
  listColumns: ['name', 'enabled', 'object_types', 'link_text', 'group_name'],
  rest: { plain: ['button_class'] },
});
