import { can, type Feature } from '@console';

const [type, path] = ['bgp_peering.bgppeering', '/plugins/bgp-peering/'];

export default {
  routes: [{ path, component: () => import('./list-page.tsx') }],
  menu: [{ section: 'Plugins', label: 'BGP peerings', path, type, when: () => can('view', type) }],
} satisfies Feature;
