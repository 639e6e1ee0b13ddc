import {
  choice,
  choices,
  count,
  defineModel,
  link,
  linkToAny,
  slug,
  text,
} from '../../declare/index.ts';

export const site = defineModel('dcim.site', {
  name: 'site',
  summary: 'A building or campus that houses equipment.',
  features: ['tags', 'custom_fields', 'change_logging'],
  fields: {
    name: text({ required: true, unique: true, max: 100, natural: true, searchWeight: 100 }),
    slug: slug({ required: true, unique: true, searchWeight: 110 }),
    status: choice(choices('SiteStatus', [['active', 'Active']]), { default: 'active' }),
    region: link('dcim.site', { onDelete: 'clear', reverse: 'sites' }),
    scope: linkToAny(['dcim.site']),
    device_count: count('devices'),
  },
  display: {
    uses: ['name'],
    value: (row) =>
      `${row.name.trim()} ${row.region_id?.toFixed()} ${row.scope_type?.trim()} ${row.status.trim()}`,
  },
});
