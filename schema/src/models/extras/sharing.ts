import { boolean, custom } from '../../declare/index.ts';

/** For what a user saves for themselves and may share with others. */
export const usableFilter = custom(
  boolean(),
  (wanted, { userId }) => {
    const usable = { enabled: true, $or: [{ shared: true }, { user: userId ?? 0 }] };
    return wanted ? usable : { $not: usable };
  },
  'Whether it is enabled, and shared or your own.',
);
