import { by, defineModel, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { portFields, serviceDisplay } from './ports.ts';

export const serviceTemplate = defineModel('ipam.servicetemplate', {
  name: 'application service template',
  summary: 'A protocol and ports from which services are made.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 100, searchWeight: 100 }),
    ...portFields,
    ...primaryFields,
  },
  display: serviceDisplay,
  filters: { port: by('ports') },
  brief: ['name', 'protocol', 'ports', 'description'],
  searchShows: ['description'],
  listColumns: ['name', 'protocol', 'ports', 'description'],
  rest: { path: '/api/ipam/service-templates/' },
  graphql: {
    name: 'ServiceTemplate',
    field: 'service_template',
    filters: { ports: { input: 'IntegerLookup' } },
  },
});
