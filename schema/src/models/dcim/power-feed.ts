import { sql } from 'drizzle-orm';
import {
  choice,
  defineModel,
  expression,
  integer,
  link,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { siteFilters } from '../common/places.ts';
import { utilization } from '../ipam/addressing.ts';
import { endpointFields, endpointFilters } from './cabling.ts';
import {
  powerFeedPhases,
  powerFeedStatuses,
  powerFeedSupplies,
  powerFeedTypes,
} from './power-choices.ts';

export const powerFeed = defineModel('dcim.powerfeed', {
  name: 'power feed',
  summary: 'An electrical circuit from a power panel, usually to a rack.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    power_panel: link('dcim.powerpanel', { required: true, reverse: 'powerfeeds' }),
    rack: link('dcim.rack', { reverse: 'powerfeeds' }),
    status: choice(powerFeedStatuses, { default: 'active' }),
    type: choice(powerFeedTypes, {
      default: 'primary',
      description: 'Whether it is the primary or the redundant feed.',
    }),
    supply: choice(powerFeedSupplies, {
      default: 'ac',
      description: 'Whether its current alternates.',
    }),
    phase: choice(powerFeedPhases, {
      default: 'single-phase',
      description: 'How many phases it has.',
    }),
    voltage: smallInteger({
      unit: 'V',
      default: 120,
      min: -32768,
      description: 'Its voltage in volts.',
    }),
    amperage: smallInteger({
      unit: 'A',
      min: 1,
      default: 15,
      description: 'Its rated current in amperes.',
    }),
    max_utilization: smallInteger({
      unit: '%',
      min: 1,
      max: 100,
      default: 80,
      description: 'The share of its rating that may be drawn, in percent.',
    }),
    ...endpointFields,
    tenant: link('tenancy.tenant', { reverse: 'power_feeds' }),
    ...primaryFields,
    available_power: expression(
      integer({ required: true }),
      (row) =>
        sql`round(abs(${row}.voltage)::float8 * ${row}.amperage * ${row}.max_utilization / 100 * case ${row}.phase when 'three-phase' then 1.732 else 1 end)::integer`,
      { rest: false, unit: 'VA', description: 'The power that may be drawn, in volt-amperes.' },
    ),
    utilization: utilization('The share of its available power that is allocated, in percent.'),
  },
  ordering: ['power_panel', 'name'],
  unique: [['power_panel', 'name']],
  filters: { ...endpointFilters, ...siteFilters('power_panel__site') },
  quickSearch: ['name', 'description', 'power_panel__name', 'comments'],
  brief: ['name', 'description', 'cable', '_occupied'],
  searchShows: ['power_panel', 'rack', 'status', 'description'],
  clone: [
    'power_panel',
    'rack',
    'status',
    'type',
    'mark_connected',
    'supply',
    'phase',
    'voltage',
    'amperage',
    'max_utilization',
    'tenant',
  ],
  listColumns: [
    'name',
    'power_panel',
    'rack',
    'status',
    'type',
    'supply',
    'voltage',
    'amperage',
    'phase',
  ],
  rest: { plain: ['cable_end'] },
});
