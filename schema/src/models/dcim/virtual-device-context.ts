import { by, choice, count, defineModel, link, smallInteger, text } from '../../declare/index.ts';
import { containing } from '../../registry/params.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { hasPrimaryIp, nestedPrimaryIps, primaryIp } from '../common/hosts.ts';
import { virtualDeviceContextStatuses } from './choices.ts';

export const virtualDeviceContext = defineModel('dcim.virtualdevicecontext', {
  name: 'virtual device context',
  summary: 'A part of a device that is run as a device of its own.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 64, natural: true, searchWeight: 100 }),
    device: link('dcim.device', { reverse: 'vdcs' }),
    identifier: smallInteger({ searchWeight: 300, description: 'Its number on the device.' }),
    tenant: link('tenancy.tenant', { reverse: 'vdcs' }),
    primary_ip: primaryIp,
    primary_ip4: link('ipam.ipaddress', { unique: true, onDelete: 'clear' }),
    primary_ip6: link('ipam.ipaddress', { unique: true, onDelete: 'clear' }),
    status: choice(virtualDeviceContextStatuses, { required: true }),
    ...primaryFields,
    interface_count: count('interfaces'),
  },
  unique: [
    ['device', 'identifier'],
    ['device', 'name'],
  ],
  filters: { has_primary_ip: hasPrimaryIp, device: by('device'), interface_id: by('interfaces') },
  quickSearch: (term) => [
    ...containing(term, ['name', 'description']),
    /^\d{1,9}$/.test(term) ? { identifier: term } : [],
  ],
  brief: ['name', 'identifier', 'device', 'description'],
  searchShows: ['device', 'status', 'identifier', 'tenant', 'description'],
  listColumns: [
    'name',
    'device',
    'status',
    'identifier',
    'tenant',
    'interface_count',
    'description',
  ],
  rest: { nested: nestedPrimaryIps },
});
