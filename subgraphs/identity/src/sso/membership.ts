import type { Settings } from '@plinth/kit';
import type { RoleColumns } from '../users/roles.ts';
import type { Provider } from './provider.ts';

/** What a source says of a person. */
export interface RemotePerson {
  /** Never changes, and is never given to someone else. */
  readonly subject: string;
  readonly username: string;
  readonly first_name?: string;
  readonly last_name?: string;
  readonly email?: string;
  readonly groups: readonly string[];
  /** Other names of those groups, such as distinguished names, which settings may use too. */
  readonly groupAliases?: readonly string[];
}

export function belongsTo(person: RemotePerson, groups: readonly string[]): boolean {
  const held = [...person.groups, ...(person.groupAliases ?? [])].map((name) => name.toLowerCase());
  return groups.some((name) => held.includes(name.toLowerCase()));
}

/** The names of the groups that a user is in after a sign-in. `before` is unset for a new user. */
export function groupsAfter(
  settings: Settings,
  provider: Provider,
  person: RemotePerson,
  before?: readonly string[],
): string[] {
  const map = Object.entries(settings.get(provider.groupMap));
  const defaults = settings.get(provider.defaultGroups);
  const managed = map.flatMap(([, local]) => local);
  const mapped = map.flatMap(([remote, local]) => (belongsTo(person, [remote]) ? local : []));
  const others = settings.get(provider.syncGroups)
    ? [...defaults, ...person.groups]
    : (before?.filter((name) => !managed.includes(name)) ?? defaults);
  return [...new Set([...others, ...mapped])];
}

/** A role follows the remote groups only where a setting names groups for it. */
export function roleAfter(
  settings: Settings,
  provider: Provider,
  person: RemotePerson,
  before: RoleColumns = { is_superuser: false, is_admin: false },
): RoleColumns {
  const holds = (groups: string[], held: boolean): boolean =>
    groups.length > 0 ? belongsTo(person, groups) : held;
  return {
    is_superuser: holds(settings.get(provider.superuserGroups), before.is_superuser),
    is_admin: holds(settings.get(provider.adminGroups), before.is_admin),
  };
}
