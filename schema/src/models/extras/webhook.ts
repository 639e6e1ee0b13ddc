import {
  boolean,
  by,
  choice,
  code,
  defineModel,
  link,
  text,
  userInfo,
} from '../../declare/index.ts';
import { extensibleFeatures } from '../common/features.ts';
import { webhookHttpMethods } from './choices.ts';

export const webhook = defineModel('extras.webhook', {
  name: 'webhook',
  summary: 'An HTTP request that an event rule sends.',
  features: extensibleFeatures,
  fields: {
    name: text({ required: true, unique: true, max: 150, searchWeight: 100 }),
    description: text({ max: 200, searchWeight: 500 }),
    payload_url: text({
      required: true,
      max: 500,
      label: 'URL',
      credentials: userInfo,
      description: 'Where it is sent. May be a template.',
    }),
    http_method: choice(webhookHttpMethods, {
      default: 'POST',
      description: 'The method of the request.',
    }),
    http_content_type: text({
      max: 100,
      default: 'application/json',
      description: 'The media type of its body.',
    }),
    additional_headers: code({
      description: 'More headers, one `Name: value` to a line. May be a template.',
    }),
    body_template: code({
      description: 'A template for its body; the event as JSON unless given.',
    }),
    secret: text({
      max: 255,
      description: 'The key with which its body is signed in `X-Hook-Signature`.',
    }),
    ssl_verification: boolean({
      default: true,
      description: 'Whether the certificate of the receiver is checked.',
    }),
    ca_file_path: text({
      max: 4096,
      nullable: true,
      description: 'A file of the certificate authorities to trust instead of the usual ones.',
    }),
    owner: link('users.owner'),
  },
  filters: { payload_url: by('payload_url', { lookup: 'icontains' }) },
  quickSearch: ['name', 'description', 'payload_url'],
  brief: ['name', 'description'],
  searchShows: ['description'],
  listColumns: ['name', 'http_method', 'payload_url', 'description'],
  rest: { plain: ['http_method'] },
  graphql: { filters: { events: { field: 'event_rules' } } },
});
