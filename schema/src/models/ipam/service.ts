import { by, byLink, defineModel, linkToAny, many, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { portFields, serviceDisplay } from './ports.ts';

export const service = defineModel('ipam.service', {
  name: 'application service',
  summary: 'Something that listens on ports of a device, virtual machine or FHRP group.',
  features: [...standardFeatures, 'contacts'],
  fields: {
    name: text({ required: true, max: 100, searchWeight: 100 }),
    parent: linkToAny(['dcim.device', 'virtualization.virtualmachine', 'ipam.fhrpgroup'], {
      required: true,
      columns: ['parent_object_type', 'parent_object_id'],
      reverse: 'services',
      description: 'What it runs on.',
    }),
    ...portFields,
    ipaddresses: many('ipam.ipaddress', {
      reverse: 'services',
      label: 'IP addresses',
      description: 'The addresses that it listens on; all unless given.',
    }),
    ...primaryFields,
  },
  display: serviceDisplay,
  ordering: ['protocol', '_ports_lowest'],
  naturalKey: ['parent', 'name'],
  filters: {
    ...byLink('device', 'device', 'name'),
    ...byLink('virtual_machine', 'virtualmachine', 'name'),
    ...byLink('fhrpgroup', 'fhrpgroup', 'name'),
    ...byLink('ip_address', 'ipaddresses', 'address'),
    port: by('ports'),
  },
  brief: ['name', 'protocol', 'ports', 'description'],
  searchShows: ['parent', 'description'],
  clone: [
    'protocol',
    'ports',
    'description',
    'parent_object_type',
    'parent_object_id',
    'ipaddresses',
  ],
  listColumns: ['name', 'parent', 'protocol', 'ports', 'description'],
  changesRelateTo: 'parent',
  rest: { path: '/api/ipam/services/' },
  graphql: {
    name: 'Service',
    field: 'service',
    filters: { ip_addresses: { field: 'ipaddresses' }, ports: { input: 'IntegerLookup' } },
  },
});
