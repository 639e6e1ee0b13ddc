import { jsonSetting, type Setting, setting, type Settings } from '@plinth/kit';
import { z } from 'zod';
import { type NamedPermissions, namedPermissions } from '../permissions/permission-setting.ts';

export type Linking = 'none' | 'passwordless' | 'all';

/** A source of identities, with the settings that turn its people into users. */
export interface Provider {
  readonly name: string;
  readonly autoCreateUser: Setting<boolean>;
  readonly linkUsers: Setting<Linking>;
  readonly requiredGroups: Setting<string[]>;
  readonly defaultGroups: Setting<string[]>;
  readonly defaultPermissions: Setting<NamedPermissions>;
  readonly groupMap: Setting<Record<string, string | string[]>>;
  readonly syncGroups: Setting<boolean>;
  readonly autoCreateGroups: Setting<boolean>;
  readonly superuserGroups: Setting<string[]>;
  readonly adminGroups: Setting<string[]>;
}

/** Names may hold spaces, and a distinguished name holds commas, which the JSON form allows. */
const names = z
  .union([
    jsonSetting(z.array(z.string())),
    z
      .string()
      .regex(/^[^[]/)
      .transform((text) => text.split(',').flatMap((name) => name.trim() || [])),
  ])
  .default([]);

const linkingOf = new Map<string, Setting<Linking>>();

/** The sources that are not trusted to say who has a name, as where people choose their own. */
export function sourcesOfUnprovenNames(settings: Settings): string[] {
  return [...linkingOf].flatMap(([name, one]) => (settings.get(one) === 'none' ? name : []));
}

/** Declares the settings that all sources share, under the source's own prefix. */
export function defineProvider(name: string, prefix: string, linking: Linking): Provider {
  const own = <T>(suffix: string, schema: z.ZodType<T>, description: string): Setting<T> =>
    setting(`${prefix}_${suffix}`, schema, description);
  const list = (suffix: string, description: string): Setting<string[]> =>
    own(suffix, names, `${description} Separate names with commas, or give a JSON list.`);
  const provider: Provider = {
    name,
    autoCreateUser: own(
      'AUTO_CREATE_USER',
      z.stringbool().default(true),
      'Whether a first sign-in creates the user.',
    ),
    linkUsers: own(
      'LINK_USERS',
      z.enum(['none', 'passwordless', 'all']).default(linking),
      'Which existing users a first sign-in under the same name may take over: none, passwordless or all.',
    ),
    requiredGroups: list('REQUIRED_GROUPS', 'Remote groups, of which one is needed to sign in.'),
    defaultGroups: list('DEFAULT_GROUPS', 'Groups that a new user joins.'),
    defaultPermissions: own(
      'DEFAULT_PERMISSIONS',
      namedPermissions.default({}),
      'Permissions that a new user gets, in the form of DEFAULT_PERMISSIONS.',
    ),
    groupMap: own(
      'GROUP_MAP',
      jsonSetting(z.record(z.string(), z.union([z.string(), z.array(z.string())]))).default({}),
      'The groups that follow each remote group, as JSON: {"noc": "Operators"}.',
    ),
    syncGroups: own(
      'GROUP_SYNC_ENABLED',
      z.stringbool().default(false),
      'Whether a user is kept in just the groups named like their remote ones, besides mapped and default groups.',
    ),
    autoCreateGroups: own(
      'AUTO_CREATE_GROUPS',
      z.stringbool().default(false),
      'Whether a group that a user should join is created when it is missing.',
    ),
    superuserGroups: list('SUPERUSER_GROUPS', 'Remote groups whose members are the superusers.'),
    adminGroups: list('ADMIN_GROUPS', 'Remote groups whose members have the admin role.'),
  };
  linkingOf.set(name, provider.linkUsers);
  return provider;
}
