import type { Feature, ObjectType } from '@console';
import { createElement } from 'react';
import { allTypes, can } from '../../catalog/catalog.ts';
import { UndoOffer } from './undo-offer.tsx';
import { LIBRARY_TYPES, mayImport } from './writable.ts';

const mayWriteAny = (): boolean => allTypes().some(mayImport);
const mayReadThePast = (): boolean => can('view', 'core.objectchange');
const section = 'Automation';

export default {
  routes: [
    { path: '/import/', component: () => import('./import-page.tsx') },
    { path: '/import/device-types/', component: () => import('./library-page.tsx') },
    { path: '/apply/', component: () => import('./apply-page.tsx') },
    { path: '/undo/:request/', component: () => import('./undo-page.tsx') },
    { path: '/history/', component: () => import('./history-page.tsx') },
  ],
  menu: [
    { section, label: 'Import a file', path: '/import/', when: mayWriteAny },
    {
      section,
      label: 'Import device types',
      path: '/import/device-types/',
      when: () => LIBRARY_TYPES.some((key) => can('add', key)),
    },
    { section, label: 'Plan and apply', path: '/apply/', when: mayWriteAny },
    { section: 'History', label: 'Changes over a period', path: '/history/', when: mayReadThePast },
  ],
  listActions: [{ order: 90, component: () => import('./list-actions.tsx') }],
  objectActions: [{ on: ['core.objectchange'], component: () => import('./undo-action.tsx') }],
  tabs: [
    {
      on: (type: ObjectType) => type.features.includes('change_logging') && mayReadThePast(),
      name: 'history',
      label: 'History',
      order: 920,
      component: () => import('./history-tab.tsx'),
    },
  ],
  onWrite: (write) => write.message && createElement(UndoOffer, write),
} satisfies Feature;
