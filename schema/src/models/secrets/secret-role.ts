import { count, defineModel, slug, text } from '../../declare/index.ts';

export const secretRole = defineModel('secrets.secretrole', {
  name: 'secret role',
  summary: 'What a secret is for, such as an SNMP community.',
  features: ['change_logging', 'event_rules', 'export_templates'],
  fields: {
    name: text({ required: true, unique: true, max: 50, searchWeight: 100 }),
    slug: slug({ required: true, unique: true, searchWeight: 110 }),
    description: text({ max: 200, searchWeight: 500 }),
    secret_count: count('secrets'),
  },
  brief: ['name', 'slug', 'description', 'secret_count'],
  listColumns: ['name', 'secret_count', 'description'],
});
