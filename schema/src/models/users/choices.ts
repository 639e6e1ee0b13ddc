import { choices } from '../../declare/index.ts';

export const tokenVersions = choices(
  'TokenVersion',
  [
    [1, 'v1'],
    [2, 'v2'],
  ],
  { prefix: 'VERSION' },
);
