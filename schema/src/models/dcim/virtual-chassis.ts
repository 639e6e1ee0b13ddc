import { byLink, count, defineModel, link, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';
import { primaryFields } from '../common/fields.ts';
import { siteFilters } from '../common/places.ts';

export const virtualChassis = defineModel('dcim.virtualchassis', {
  name: 'virtual chassis',
  plural: 'virtual chassis',
  summary: 'Devices that act as one, such as a switch stack.',
  features: standardFeatures,
  fields: {
    name: text({ required: true, max: 64, natural: true, searchWeight: 100 }),
    domain: text({
      max: 30,
      searchWeight: 300,
      description: 'The name that its members know it by.',
    }),
    master: link('dcim.device', {
      unique: true,
      reverse: 'vc_master_for',
      narrowBy: { virtual_chassis_id: 'id' },
      description: 'The member that controls the others.',
    }),
    ...primaryFields,
    member_count: count('members'),
  },
  naturalKey: ['name'],
  filters: { ...siteFilters('master__site'), ...byLink('tenant', 'master__tenant') },
  quickSearch: ['name', 'description', 'members__name', 'domain'],
  brief: ['name', 'master', 'description', 'member_count'],
  searchShows: ['master', 'domain', 'description'],
  listColumns: ['name', 'master', 'domain', 'member_count', 'description'],
  rest: { include: ['members'] },
});
