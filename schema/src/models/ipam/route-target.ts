import { byLink, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';

export const routeTarget = defineModel('ipam.routetarget', {
  name: 'route target',
  summary: 'A BGP community that controls which routes VRFs and L2VPNs exchange.',
  features: standardFeatures,
  fields: {
    name: text({
      required: true,
      unique: true,
      max: 21,
      natural: true,
      searchWeight: 100,
      description: 'Its value, as in `65000:100`.',
    }),
    tenant: link('tenancy.tenant', { reverse: 'route_targets' }),
    ...primaryFields,
  },
  filters: {
    ...byLink('importing_vrf', 'importing_vrfs', 'rd'),
    ...byLink('exporting_vrf', 'exporting_vrfs', 'rd'),
    ...byLink('importing_l2vpn', 'importing_l2vpns', 'identifier'),
    ...byLink('exporting_l2vpn', 'exporting_l2vpns', 'identifier'),
  },
  brief: ['name', 'description'],
  searchShows: ['tenant', 'description'],
  listColumns: ['name', 'tenant', 'description'],
});
