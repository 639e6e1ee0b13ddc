import { bigInteger, byLink, choice, defineModel, link, many, text } from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields, uniqueNameFields } from '../common/fields.ts';
import { l2vpnStatuses, l2vpnTypes } from './choices.ts';

export const l2vpn = defineModel('vpn.l2vpn', {
  name: 'L2VPN',
  summary: 'A layer 2 overlay, such as VXLAN or VPLS.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    ...uniqueNameFields,
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    identifier: bigInteger({ searchWeight: 200, description: 'Its number, such as a VNI.' }),
    type: choice(l2vpnTypes, { required: true, description: 'Its technology.' }),
    status: choice(l2vpnStatuses, { default: 'active' }),
    import_targets: many('ipam.routetarget', { reverse: 'importing_l2vpns' }),
    export_targets: many('ipam.routetarget', { reverse: 'exporting_l2vpns' }),
    ...primaryFields,
    tenant: link('tenancy.tenant', { reverse: 'l2vpns' }),
  },
  display: withNote('name', 'identifier'),
  ordering: ['name', 'identifier'],
  filters: {
    ...byLink('import_target', 'import_targets', 'name'),
    ...byLink('export_target', 'export_targets', 'name'),
  },
  quickSearch: (term) => [
    ...containing(term, ['name', 'description']),
    /^\d{1,15}$/.test(term) ? { identifier: term } : [],
  ],
  brief: ['identifier', 'name', 'slug', 'type', 'description'],
  searchShows: ['type', 'status', 'identifier', 'tenant', 'description'],
  clone: ['type', 'status'],
  listColumns: ['name', 'type', 'status', 'identifier', 'tenant', 'description'],
});
