import { type Caller, listSetting, type Runtime, setting } from '@plinth/kit';
import { findModel, type Model, modelsIn } from '@plinth/schema';
import { z } from 'zod';
import { type Allowance, grantTable } from './grant-table.ts';
import { allowancesNamed, namedPermissions } from './permission-setting.ts';

/** What callers may do without any stored permission. */

const LOGIN_REQUIRED = setting(
  'LOGIN_REQUIRED',
  z.stringbool().default(true),
  'Whether every caller must sign in. If not, anyone may view the types in EXEMPT_VIEW_PERMISSIONS.',
);

const EXEMPT_VIEW_PERMISSIONS = setting(
  'EXEMPT_VIEW_PERMISSIONS',
  listSetting
    .pipe(z.array(z.string().refine((key) => key === '*' || findModel(key), 'No such type')))
    .default([]),
  'Object types that need no view permission, such as dcim.site. * means all but users, groups, permissions, tokens and the audit log. Secrets are never exempt.',
);

const DEFAULT_PERMISSIONS = setting(
  'DEFAULT_PERMISSIONS',
  namedPermissions.default({}),
  'Permissions of every user, as JSON: {"dcim.view_site": null, "dcim.view_rack": {"status": "active"}}. The value false withdraws a built-in one, such as users.add_token.',
);

const ALL_FOUR = ['view', 'add', 'change', 'delete'];

/** The types of which each user manages their own objects. */
const PERSONAL = [
  'users.token',
  'extras.bookmark',
  'extras.notification',
  'extras.subscription',
  'extras.dashboard',
  'secrets.userkey',
];

const OWN_OBJECTS = Object.fromEntries(
  PERSONAL.flatMap((type) =>
    ALL_FOUR.map((action) => [type.replace('.', `.${action}_`), { user: '$user' }] as const),
  ),
);

const ADMINISTERED = ['users.user', 'users.group', 'users.objectpermission'];
const NOT_UNDER_WILDCARD = [...ADMINISTERED, 'users.token', 'users.auditevent'];

const viewing = (name: string, object_types: readonly string[]): Allowance => ({
  name,
  object_types,
  actions: ['view'],
  constraints: null,
});

const ADMIN_ROLE: readonly Allowance[] = [
  { name: 'The admin role', object_types: ADMINISTERED, actions: ALL_FOUR, constraints: null },
  viewing('The admin role', ['users.auditevent']),
];

function exemption({ settings }: Runtime): Allowance {
  const listed = settings.get(EXEMPT_VIEW_PERMISSIONS);
  const exempt = ({ key, app }: Model): boolean =>
    app !== 'secrets' &&
    (listed.includes(key) || (listed.includes('*') && !NOT_UNDER_WILDCARD.includes(key)));
  const models = modelsIn('any').filter(exempt);
  return viewing(
    'EXEMPT_VIEW_PERMISSIONS',
    models.map(({ key }) => key),
  );
}

export interface Standing {
  readonly allowances: readonly Allowance[];
  readonly grants: Caller['grants'];
}

export function standingGrants(runtime: Runtime): Record<'anonymous' | 'user' | 'admin', Standing> {
  const { settings } = runtime;
  const standing = (allowances: Allowance[]): Standing => ({
    allowances,
    grants: grantTable(allowances),
  });
  const defaults = { ...OWN_OBJECTS, ...settings.get(DEFAULT_PERMISSIONS) };
  const user = [exemption(runtime), ...allowancesNamed(defaults, 'DEFAULT_PERMISSIONS')];
  const open = [exemption(runtime), viewing('LOGIN_REQUIRED', ['core.objecttype'])];
  return {
    anonymous: standing(settings.get(LOGIN_REQUIRED) ? [] : open),
    user: standing(user),
    admin: standing([...user, ...ADMIN_ROLE]),
  };
}
