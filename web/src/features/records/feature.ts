import type { Feature, ObjectType } from '@console';
import { can } from '../../catalog/catalog.ts';

const having =
  (feature: string, records: string, action = 'view') =>
  (type: ObjectType): boolean =>
    type.features.includes(feature) && can(action, records);

const logged = having('change_logging', 'core.objectchange');

export default {
  titles: [
    { on: ['core.objectchange'], title: (change) => `Change to ${String(change.object_repr)}` },
  ],
  tabs: [
    {
      on: having('journaling', 'extras.journalentry'),
      name: 'journal',
      label: 'Journal',
      replaces: 'extras.journalentry',
      order: 900,
      component: () => import('./journal.tsx'),
    },
    {
      on: logged,
      name: 'changelog',
      label: 'Change log',
      replaces: 'core.objectchange',
      counted: false,
      order: 910,
      component: () => import('./change-log.tsx'),
    },
  ],
  panels: [
    {
      on: having('contacts', 'tenancy.contactassignment'),
      order: 200,
      component: () => import('./contacts.tsx'),
    },
    {
      on: having('image_attachments', 'extras.imageattachment'),
      order: 210,
      component: () => import('./images.tsx'),
    },
    { on: logged, order: 900, component: () => import('./activity.tsx') },
    {
      on: ['core.objectchange'],
      shows: ['prechange_data', 'postchange_data', 'prechange_data_clean', 'postchange_data_clean'],
      component: () => import('./change-panel.tsx'),
    },
  ],
  objectActions: [
    {
      on: having('bookmarks', 'extras.bookmark', 'add'),
      order: 900,
      component: () => import('./bookmark.tsx'),
    },
  ],
} satisfies Feature;
