import { boolean, byLink, count, defineModel, link, many, text } from '../../declare/index.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

const TARGET = [
  'name',
  'tenant',
  'description',
  'owner',
  'comments',
  'tags',
  'custom_fields',
  'created',
  'last_updated',
];

export const vrf = defineModel('ipam.vrf', {
  name: 'VRF',
  summary: 'A routing table of its own, in which addresses may repeat those of others.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 100, natural: true, searchWeight: 100 }),
    rd: text({
      unique: true,
      max: 21,
      nullable: true,
      searchWeight: 200,
      label: 'Route distinguisher',
      description: 'Its route distinguisher, as in `65000:100`.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'vrfs' }),
    enforce_unique: boolean({
      default: true,
      description: 'Whether it refuses duplicate prefixes and addresses.',
    }),
    ...primaryFields,
    import_targets: many('ipam.routetarget', { reverse: 'importing_vrfs' }),
    export_targets: many('ipam.routetarget', { reverse: 'exporting_vrfs' }),
    ipaddress_count: count('ip_addresses'),
    prefix_count: count('prefixes'),
  },
  display: withNote('name', 'rd'),
  ordering: ['name', 'rd'],
  handle: 'rd',
  filters: {
    ...byLink('import_target', 'import_targets', 'name'),
    ...byLink('export_target', 'export_targets', 'name'),
  },
  fallbackKey: { fields: ['name', 'tenant'], nullsEqual: ['tenant'], when: { rd: 'unset' } },
  brief: ['name', 'rd', 'description', 'prefix_count'],
  searchShows: ['rd', 'tenant', 'description'],
  clone: ['tenant', 'enforce_unique', 'description'],
  listColumns: ['name', 'rd', 'tenant', 'ipaddress_count', 'prefix_count', 'description'],
  rest: { nested: { import_targets: TARGET, export_targets: TARGET } },
});
