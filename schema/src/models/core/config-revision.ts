import { boolean, dateTime, defineModel, json, text } from '../../declare/index.ts';

export const configRevision = defineModel('core.configrevision', {
  name: 'config revision',
  summary: 'A saved version of the settings that can be changed while the server runs.',
  fields: {
    active: boolean({ description: 'Whether it is the version in force.' }),
    created: dateTime({ readOnly: true }),
    comment: text({ max: 200, description: 'Why it was saved.' }),
    data: json({ description: 'The settings, by name.' }),
  },
  ordering: ['-created'],
  unique: [{ fields: ['active'], when: { active: 'set' } }],
  listColumns: [],
  rest: false,
  consolePath: '/core/config-revisions/',
});
