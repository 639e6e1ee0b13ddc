import { choices } from '../../declare/index.ts';

export const contactPriorities = choices(
  'ContactPriority',
  [
    ['primary', 'Primary'],
    ['secondary', 'Secondary'],
    ['tertiary', 'Tertiary'],
    ['inactive', 'Inactive'],
  ],
  { prefix: 'PRIORITY' },
);
