import { by, defineModel, integer, ipAddress, link, standardFeatures, text } from 'plinth/plugin';

const AS_NUMBER = { required: true, min: 1, max: 2 ** 32 - 1 } as const;

export const peering = defineModel('bgp_peering.bgppeering', {
  name: 'BGP peering',
  summary: 'A BGP adjacency between a device and a neighbour, which needs no record of its own.',
  features: standardFeatures,
  fields: {
    site: link('dcim.site', { onDelete: 'clear', reverse: 'bgp_peerings' }),
    device: link('dcim.device', {
      required: true,
      reverse: 'bgp_peerings',
      narrowBy: { site_id: 'site' },
    }),
    local_ip: link('ipam.ipaddress', {
      required: true,
      reverse: 'bgp_peerings',
      label: 'Local IP',
      description: 'The address at the device’s end.',
    }),
    local_as: integer({ ...AS_NUMBER, label: 'Local AS', description: 'The device’s AS number.' }),
    remote_ip: ipAddress({
      required: true,
      label: 'Remote IP',
      description: 'The neighbour’s address, with its mask.',
    }),
    remote_as: integer({
      ...AS_NUMBER,
      label: 'Remote AS',
      description: 'The neighbour’s AS number.',
    }),
    peer_name: text({ max: 64, searchWeight: 100, description: 'The neighbour’s name.' }),
    description: text({ max: 200, searchWeight: 500 }),
  },
  display: {
    uses: ['device', 'remote_as'],
    value: async (row, read) => `${await read('device')}:${row.remote_as}`,
  },
  filters: {
    peer_name: by('peer_name', {
      lookup: 'icontains',
      description: 'The neighbour’s name contains this, in any case.',
    }),
  },
  quickSearch: ['peer_name', 'description'],
  brief: ['peer_name', 'description'],
  searchShows: ['device', 'remote_ip', 'remote_as'],
  clone: ['site', 'device', 'local_ip', 'local_as'],
  listColumns: ['id', 'site', 'device', 'local_ip', 'peer_name', 'remote_ip', 'remote_as'],
  rest: { path: '/api/plugins/bgp-peering/bgppeering/' },
  consolePath: '/plugins/bgp-peering/',
});
