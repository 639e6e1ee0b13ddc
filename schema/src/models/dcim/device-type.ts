import {
  boolean,
  choice,
  count,
  decimal,
  defineModel,
  flag,
  having,
  image,
  link,
  slug,
  text,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { spacedAliases, typedAs } from '../common/graphql.ts';
import { weightFields } from '../common/measures.ts';
import { deviceAirflows, subdeviceRoles } from './choices.ts';
import { templateCounts } from './component-templates.ts';
import { partAliases, partFilters } from './components.ts';

export const deviceType = defineModel('dcim.devicetype', {
  name: 'device type',
  summary: 'A make and model of device, with the parts that each one has.',
  features: [...standardFeatures, 'image_attachments'],
  fields: {
    manufacturer: link('dcim.manufacturer', { required: true, reverse: 'device_types' }),
    default_platform: link('dcim.platform', {
      onDelete: 'clear',
      narrowBy: { manufacturer_id: 'manufacturer' },
    }),
    model: text({ required: true, max: 100, searchWeight: 100 }),
    slug: slug({ required: true }),
    part_number: text({ max: 50, searchWeight: 200 }),
    u_height: decimal({
      min: 0,
      digits: [4, 1],
      default: 1,
      label: 'Height (U)',
      description: 'How many rack units it takes up, in steps of a half.',
    }),
    exclude_from_utilization: boolean({
      description: 'Whether it is left out of how full a rack is.',
    }),
    is_full_depth: boolean({
      default: true,
      description: 'Whether it takes up both faces of a rack.',
    }),
    subdevice_role: choice(subdeviceRoles, {
      description: 'Whether it holds other devices in bays, or sits in one.',
    }),
    airflow: choice(deviceAirflows),
    ...weightFields,
    front_image: image({ description: 'A picture of its front, for rack drawings.' }),
    rear_image: image({ description: 'A picture of its rear, for rack drawings.' }),
    ...primaryFields,
    device_count: count('instances'),
    ...templateCounts,
    device_bay_template_count: count('devicebaytemplates'),
    inventory_item_template_count: count('inventoryitemtemplates'),
  },
  display: 'model',
  ordering: ['manufacturer', 'model'],
  unique: [
    ['manufacturer', 'model'],
    ['manufacturer', 'slug'],
  ],
  filters: {
    ...partFilters('templates'),
    device_bays: having('devicebaytemplates'),
    inventory_items: having('inventoryitemtemplates'),
    has_front_image: flag({ front_image__empty: false }, 'Whether it has a picture of its front.'),
    has_rear_image: flag({ rear_image__empty: false }, 'Whether it has a picture of its rear.'),
  },
  quickSearch: ['manufacturer__name', 'model', 'part_number', 'description', 'comments'],
  brief: ['manufacturer', 'model', 'slug', 'description', 'device_count'],
  searchShows: ['manufacturer', 'part_number', 'description'],
  clone: [
    'manufacturer',
    'default_platform',
    'u_height',
    'is_full_depth',
    'subdevice_role',
    'airflow',
    'weight',
    'weight_unit',
  ],
  listColumns: [
    'model',
    'manufacturer',
    'part_number',
    'u_height',
    'is_full_depth',
    'device_count',
  ],
  graphql: {
    filters: {
      ...partAliases('_templates'),
      ...spacedAliases('device_bay_templates', 'inventory_item_templates'),
      ...typedAs('FloatFilterLookup', 'weight'),
      device_count: { input: 'IntComparisonFilterLookup' },
    },
  },
});
