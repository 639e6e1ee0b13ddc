import { sql } from 'drizzle-orm';
import {
  by,
  byLink,
  choice,
  defineModel,
  expression,
  integer,
  link,
  listOf,
  smallInteger,
  text,
} from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { siteFilters } from '../common/places.ts';
import { rackReservationStatuses } from './rack-choices.ts';

export const rackReservation = defineModel('dcim.rackreservation', {
  name: 'rack reservation',
  summary: 'Units of a rack that are set aside for future use.',
  features: standardFeatures,
  fields: {
    rack: link('dcim.rack', { required: true, onDelete: 'cascade', reverse: 'reservations' }),
    units: listOf(smallInteger({ min: 1 }), {
      required: true,
      description: 'The numbers of the units.',
    }),
    status: choice(rackReservationStatuses, { default: 'active' }),
    user: link('users.user', { required: true, description: 'The user that it is held for.' }),
    tenant: link('tenancy.tenant', { reverse: 'rackreservations' }),
    ...primaryFields,
    description: text({ required: true, max: 200, searchWeight: 500 }),
    unit_count: expression(integer({ required: true }), (row) => sql`cardinality(${row}.units)`, {
      description: 'How many units it holds.',
    }),
  },
  display: {
    uses: ['rack'],
    value: async (_, read) => `Reservation for rack ${await read('rack')}`,
  },
  ordering: ['created'],
  naturalKey: ['rack', 'units'],
  filters: {
    ...siteFilters('rack__site'),
    ...byLink('location', 'rack__location__lineage'),
    ...byLink('group', 'rack__group'),
    unit: by('units'),
    unit_count_min: by('unit_count', { lookup: 'gte' }),
    unit_count_max: by('unit_count', { lookup: 'lte' }),
  },
  quickSearch: ['rack__name', 'rack__facility_id', 'user__username', 'description'],
  brief: ['status', 'user', 'description', 'units'],
  searchShows: ['rack', 'tenant', 'user', 'description'],
  clone: ['rack', 'user', 'tenant'],
  listColumns: ['rack', 'units', 'status', 'user', 'tenant', 'description'],
  changesRelateTo: 'rack',
  graphql: { filters: { unit_count: { input: 'IntComparisonFilterLookup' } } },
});
