import { by, byLink, choice, count, defineModel, link, text } from '../../declare/index.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { typedAs } from '../common/graphql.ts';
import { siteFilters } from '../common/places.ts';
import { utilization } from '../ipam/addressing.ts';
import { rackAirflows, rackFormFactors, rackStatuses } from './rack-choices.ts';
import { rackDimensions } from './rack-dimensions.ts';

export const rack = defineModel('dcim.rack', {
  name: 'rack',
  summary: 'A frame or cabinet in which devices are mounted.',
  features: [...standardFeatures, 'contacts', 'image_attachments'],
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    facility_id: text({
      max: 50,
      nullable: true,
      searchWeight: 200,
      description: 'What the operator of the facility calls it.',
    }),
    site: link('dcim.site', { required: true, reverse: 'racks' }),
    location: link('dcim.location', {
      onDelete: 'clear',
      reverse: 'racks',
      narrowBy: { site_id: 'site' },
    }),
    group: link('dcim.rackgroup', { reverse: 'racks' }),
    tenant: link('tenancy.tenant', { reverse: 'racks' }),
    status: choice(rackStatuses, { default: 'active' }),
    role: link('dcim.rackrole', { reverse: 'racks' }),
    serial: text({ max: 50, searchWeight: 60 }),
    asset_tag: text({ unique: true, max: 50, nullable: true, searchWeight: 50 }),
    rack_type: link('dcim.racktype', {
      reverse: 'racks',
      description: 'Its make and model, which then gives its measurements.',
    }),
    form_factor: choice(rackFormFactors),
    ...rackDimensions,
    airflow: choice(rackAirflows),
    ...primaryFields,
    utilization: utilization('The share of its units that are taken or reserved, in percent.'),
    power_utilization: utilization(
      'The share of the power of its feeds that is allocated, in percent.',
    ),
    device_count: count('devices'),
    powerfeed_count: count('powerfeeds'),
  },
  display: withNote('name', 'facility_id'),
  ordering: ['site', 'location', 'name'],
  unique: [
    ['location', 'name'],
    ['location', 'facility_id'],
  ],
  naturalKey: ['site', 'location', 'name'],
  filters: {
    ...siteFilters('site'),
    ...byLink('manufacturer', 'rack_type__manufacturer'),
    serial: by('serial', { ignoreCase: true }),
  },
  brief: ['name', 'description', 'device_count'],
  searchShows: [
    'site',
    'location',
    'facility_id',
    'tenant',
    'status',
    'role',
    'serial',
    'asset_tag',
    'description',
  ],
  clone: [
    'site',
    'location',
    'tenant',
    'status',
    'role',
    'form_factor',
    'width',
    'airflow',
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
  listColumns: [
    'name',
    'site',
    'location',
    'status',
    'facility_id',
    'tenant',
    'role',
    'u_height',
    'device_count',
    'utilization',
  ],
  graphql: {
    filters: {
      ...typedAs('FloatFilterLookup', 'weight'),
      ...typedAs('TreeNodeFilter', 'location_id'),
    },
  },
});
