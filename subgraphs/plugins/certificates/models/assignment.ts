import {
  boolean,
  by,
  defineModel,
  link,
  linkToAny,
  markdown,
  standardFeatures,
} from 'plinth/plugin';
import { API } from './key-fields.ts';

export const assignment = defineModel('ssl.certificateassignment', {
  name: 'certificate assignment',
  summary: 'Where a certificate is installed. A service says most, as it names the port.',
  features: standardFeatures,
  fields: {
    certificate: link('ssl.certificate', {
      required: true,
      onDelete: 'cascade',
      reverse: 'assignments',
      description: 'The installed certificate.',
    }),
    assigned_object: linkToAny(['ipam.service', 'dcim.device', 'virtualization.virtualmachine'], {
      required: true,
      reverse: 'certificate_assignments',
      description: 'What it is installed on.',
    }),
    is_primary: boolean({
      default: true,
      label: 'Primary',
      description: 'Whether it is the main certificate there.',
    }),
    notes: markdown({ description: 'Anything else about the installation.' }),
  },
  display: {
    uses: ['certificate', 'assigned_object'],
    value: async (_, read) => `${await read('certificate')} on ${await read('assigned_object')}`,
  },
  unique: [['certificate', 'assigned_object']],
  filters: {
    device_id: by('device'),
    virtual_machine_id: by('virtualmachine'),
    service_id: by('service'),
  },
  quickSearch: ['certificate__common_name', 'notes'],
  brief: ['is_primary'],
  listColumns: ['certificate', 'assigned_object', 'is_primary'],
  changesRelateTo: 'certificate',
  rest: { path: `${API}assignments/` },
});
