import type { Feature } from '../../declare/index.ts';

/** The least that an object of the network has: its changes are recorded, checked and announced. */
export const trackedFeatures: readonly Feature[] = [
  'change_logging',
  'custom_validation',
  'event_rules',
];

/** What users can add their own data to. */
export const extensibleFeatures: readonly Feature[] = [
  ...trackedFeatures,
  'custom_fields',
  'export_templates',
  'tags',
];

/** What nearly every type with a page of its own has. */
export const standardFeatures: readonly Feature[] = [
  ...extensibleFeatures,
  'bookmarks',
  'cloning',
  'custom_links',
  'journaling',
  'notifications',
];
