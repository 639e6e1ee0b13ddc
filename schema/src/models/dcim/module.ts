import {
  boolean,
  by,
  byLink,
  choice,
  defineModel,
  link,
  text,
  writeOnly,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { vacantFilter } from '../common/graphql.ts';
import { siteFilters } from '../common/places.ts';
import { moduleStatuses } from './choices.ts';
import { partAliases } from './components.ts';

export const deviceModule = defineModel('dcim.module', {
  name: 'module',
  summary: 'A card or other replaceable unit in a module bay of a device.',
  features: standardFeatures,
  fields: {
    device: link('dcim.device', { required: true, onDelete: 'cascade', reverse: 'modules' }),
    module_bay: link('dcim.modulebay', {
      required: true,
      unique: true,
      onDelete: 'cascade',
      reverse: 'installed_module',
      narrowBy: { device_id: 'device' },
    }),
    module_type: link('dcim.moduletype', { required: true, reverse: 'instances' }),
    status: choice(moduleStatuses, { default: 'active' }),
    serial: text({ max: 50, searchWeight: 60 }),
    asset_tag: text({ unique: true, max: 50, nullable: true, searchWeight: 50 }),
    ...primaryFields,
    replicate_components: writeOnly(boolean({ default: true }), {
      description: 'Whether a new module gets the parts of its type; true unless given.',
    }),
    adopt_components: writeOnly(boolean(), {
      description:
        'Whether a new module takes over parts of the same name that the device already has.',
    }),
  },
  display: {
    uses: ['module_bay', 'module_type'],
    async value({ id }, read) {
      const [bay, type] = await Promise.all([read('module_bay__name'), read('module_type')]);
      return `${bay}: ${type} (${id})`;
    },
  },
  ordering: ['module_bay'],
  filters: {
    ...siteFilters('device__site'),
    ...byLink('profile', 'module_type__profile', 'name'),
    ...byLink('manufacturer', 'module_type__manufacturer'),
    ...byLink('location', 'device__location'),
    ...byLink('rack', 'device__rack', 'name'),
    serial: by('serial', { ignoreCase: true }),
  },
  quickSearch: ['device__name', 'serial', 'asset_tag', 'description', 'comments'],
  brief: ['device', 'module_bay', 'module_type', 'description'],
  searchShows: [
    'device',
    'module_bay',
    'module_type',
    'status',
    'serial',
    'asset_tag',
    'description',
  ],
  clone: ['device', 'module_type', 'status'],
  listColumns: ['device', 'module_bay', 'module_type', 'status', 'serial', 'asset_tag'],
  changesRelateTo: 'device',
  graphql: {
    filters: {
      ...partAliases('s'),
      modules: { field: 'modulebays__installed_module' },
      device_bays: vacantFilter('DeviceBayFilter'),
      local_context_data: vacantFilter('JSONFilter'),
    },
  },
});
