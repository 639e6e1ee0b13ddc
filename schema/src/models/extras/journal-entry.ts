import { by, choice, defineModel, link, linkToAny, markdown } from '../../declare/index.ts';
import { labelIn } from '../common/display.ts';
import { extensibleFeatures } from '../common/features.ts';
import { journalEntryKinds } from './choices.ts';

export const journalEntry = defineModel('extras.journalentry', {
  name: 'journal entry',
  summary: 'A dated note about an object.',
  features: [...extensibleFeatures, 'custom_links'],
  fields: {
    assigned_object: linkToAny(
      { feature: 'journaling' },
      { required: true, reverse: 'journal_entries', description: 'The object that it is about.' },
    ),
    created_by: link('users.user', { onDelete: 'clear', description: 'The user who wrote it.' }),
    kind: choice(journalEntryKinds, { default: 'info', description: 'How serious it is.' }),
    comments: markdown({
      required: true,
      searchWeight: 5000,
      description: 'The note, in Markdown.',
    }),
  },
  display: {
    uses: ['created', 'kind'],
    value: (row: { kind: string; created?: string }) =>
      `${row.created?.slice(0, 16).replace('T', ' ')} (${labelIn(journalEntryKinds, row.kind)})`,
  },
  ordering: ['-created'],
  filters: {
    created_after: by('created', { lookup: 'gte' }),
    created_before: by('created', { lookup: 'lte' }),
  },
  brief: ['created'],
  searchShows: ['kind', 'created_by'],
  listColumns: ['created', 'created_by', 'assigned_object', 'kind', 'comments'],
  access: { hiddenWith: 'assigned_object' },
  rest: { plain: ['created_by'] },
});
