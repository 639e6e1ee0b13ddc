import { defineModel, link, smallInteger, text } from '../../declare/index.ts';
import { standardFeatures } from '../common/features.ts';

export const vlanTranslationRule = defineModel('ipam.vlantranslationrule', {
  name: 'VLAN translation rule',
  summary: 'Maps one local VLAN number to a remote one.',
  features: standardFeatures,
  fields: {
    policy: link('ipam.vlantranslationpolicy', {
      required: true,
      onDelete: 'cascade',
      reverse: 'rules',
      searchWeight: 100,
    }),
    local_vid: smallInteger({
      required: true,
      min: 1,
      max: 4094,
      searchWeight: 200,
      description: 'The number on this side.',
    }),
    remote_vid: smallInteger({
      required: true,
      min: 1,
      max: 4094,
      searchWeight: 200,
      description: 'The number on the other side.',
    }),
    description: text({ max: 200 }),
  },
  display: {
    uses: ['policy', 'local_vid', 'remote_vid'],
    value: async (row, read) => `${row.local_vid} -> ${row.remote_vid} (${await read('policy')})`,
  },
  ordering: ['policy', 'local_vid'],
  unique: [
    ['policy', 'local_vid'],
    ['policy', 'remote_vid'],
  ],
  quickSearch: (term) => [
    { policy__name__icontains: term },
    /^\d{1,4}$/.test(term) ? [{ local_vid: term }, { remote_vid: term }] : [],
  ],
  brief: ['policy', 'local_vid', 'remote_vid', 'description'],
  searchShows: ['policy', 'local_vid', 'remote_vid'],
  clone: ['policy'],
  listColumns: ['policy', 'local_vid', 'remote_vid', 'description'],
  changesRelateTo: 'policy',
  rest: { plain: ['policy'] },
});
