import { createHash } from 'node:crypto';
import {
  asSystem,
  type Context,
  createObjects,
  findRows,
  InvalidInput,
  type Settings,
  takeLocks,
  updateObjects,
  writeTransaction,
} from '@plinth/kit';
import { userGroup, objectPermission, user } from '@plinth/schema/models';
import { sql } from 'drizzle-orm';
import { auditedName } from '../audit/audit.ts';
import { NO_PASSWORD } from '../passwords/hashing.ts';
import { allowancesNamed } from '../permissions/permission-setting.ts';
import { Refused } from '../sign-in/attempts.ts';
import { PERSON, type Person } from '../sign-in/sign-ins.ts';
import { ALLOW_UNAUTHENTICATED_REGISTRATION } from '../users/register.ts';
import { type RoleColumns, roleOf } from '../users/roles.ts';
import { belongsTo, groupsAfter, type RemotePerson, roleAfter } from './membership.ts';
import { type Provider, sourcesOfUnprovenNames } from './provider.ts';

interface Known extends Person {
  /** The source has vouched for this user before, under the same subject. */
  readonly linked: boolean;
  readonly linked_otherwise: boolean;
  readonly passwordless: boolean;
  readonly has_tokens: boolean;
  /** The sources that have vouched for this user. */
  readonly sources: string[];
  readonly groups: string[];
}

/** Changes whenever admitting the person again could have another outcome. */
export function fingerprintOf(
  settings: Settings,
  { name, ...declared }: Provider,
  person: RemotePerson,
): string {
  const rules = Object.values(declared).map((declaration) => settings.get<unknown>(declaration));
  return createHash('sha256')
    .update(JSON.stringify([name, rules, person]))
    .digest('hex');
}

async function knownUser(
  { db }: Context,
  { name }: Provider,
  { subject, username }: RemotePerson,
): Promise<Known | undefined> {
  const identities = sql`select user_id from users_remoteidentity where provider = ${name}`;
  const [known] = await db.rows<Known>(
    sql`select ${PERSON}, u.id in (${identities} and subject = ${subject}) as linked,
        u.id in (${identities} and subject <> ${subject}) as linked_otherwise,
        starts_with(u.password_hash, ${NO_PASSWORD}) or u.password_hash = '' as passwordless,
        exists (select from users_token where user_id = u.id) as has_tokens,
        array(select provider from users_remoteidentity where user_id = u.id) as sources,
        array(select g.name from users_user_groups m join users_group g on g.id = m.group_id
          where m.user_id = u.id) as groups
      from users_user u
      where u.id in (${identities} and subject = ${subject}) or lower(u.username) = lower(${username})
      order by linked desc, u.username = ${username} desc limit 1`,
  );
  return known;
}

/** Someone may have taken the name ahead of its owner, to share in what the source will grant. */
function mayBeSquatter(settings: Settings, known: Known): boolean {
  const unproven = sourcesOfUnprovenNames(settings);
  if (known.sources.length > 0) return known.sources.every((one) => unproven.includes(one));
  const open = settings.get(ALLOW_UNAUTHENTICATED_REGISTRATION);
  return open && !known.passwordless && roleOf(known) === 'user';
}

/** An admin may name any user, themselves too, after a superuser who is yet to come. */
function hasWayIn({ passwordless, has_tokens, sources }: Known): boolean {
  return !passwordless || has_tokens || sources.length > 0;
}

function objection(
  settings: Settings,
  provider: Provider,
  role: RoleColumns,
  known?: Known,
): string | undefined {
  if (!known)
    return settings.get(provider.autoCreateUser) ? undefined : 'No user has this name here.';
  if (!known.is_active) return 'The user is deactivated.';
  const linking = settings.get(provider.linkUsers);
  const linkable = linking === 'all' || (linking === 'passwordless' && known.passwordless);
  if (known.linked) return undefined;
  if (!linkable || known.linked_otherwise)
    return `Another user has this name. See ${provider.linkUsers.name}.`;
  if (role.is_superuser && !known.is_superuser && hasWayIn(known))
    return 'Another user has this name. If that is you, ask to be made a superuser here first.';
  return mayBeSquatter(settings, known)
    ? 'Another user has this name, and may have chosen it themselves.'
    : undefined;
}

async function groupIds(context: Context, provider: Provider, names: string[]): Promise<number[]> {
  const found = await findRows(context, userGroup, {
    where: { name__in: names },
    select: ['name'],
  });
  const missing = names.filter((name) => !found.some((row) => row.name === name));
  if (missing.length > 0 && context.runtime.settings.get(provider.autoCreateGroups)) {
    const inputs = missing.map((name) => ({ name }));
    found.push(...(await createObjects(context, userGroup, inputs)));
  }
  return found.map(({ id }) => id);
}

async function grantDefaults(context: Context, provider: Provider, userId: number): Promise<void> {
  const { defaultPermissions } = provider;
  const named = context.runtime.settings.get(defaultPermissions);
  const inputs = allowancesNamed(named, defaultPermissions.name).map((allowance) => ({
    ...allowance,
    users: [userId],
  }));
  if (inputs.length > 0) await createObjects(context, objectPermission, inputs);
}

/** The name and address that the source gave, less what their fields would refuse. */
function profileOf(person: RemotePerson): Record<string, unknown> {
  const entries = (['first_name', 'last_name', 'email'] as const).flatMap((field) => {
    try {
      return person[field] ? [[field, user.columns.get(field)!.kind.parse(person[field])]] : [];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

async function store(context: Context, provider: Provider, person: RemotePerson): Promise<Person> {
  const { settings } = context.runtime;
  await takeLocks(context, [`remote user:${person.username.toLowerCase()}`]);
  const known = await knownUser(context, provider, person);
  const role = roleAfter(settings, provider, person, known);
  const reason = objection(settings, provider, role, known);
  if (reason) throw new Refused(person.username, reason);
  const names = groupsAfter(settings, provider, person, known?.groups);
  const groups = await groupIds(context, provider, names);
  const input = { ...profileOf(person), groups, ...role };
  const username = known?.username ?? person.username;
  const [row] = known
    ? await updateObjects(context, user, [{ ...input, id: known.user_id }])
    : await createObjects(context, user, [{ ...input, username }]);
  if (!known) await grantDefaults(context, provider, row!.id);
  await context.db.rows(
    sql`insert into users_remoteidentity (provider, subject, user_id, fingerprint)
      values (${provider.name}, ${person.subject}, ${row!.id}, ${fingerprintOf(settings, provider, person)})
      on conflict (provider, subject) do update set fingerprint = excluded.fingerprint`,
  );
  return { ...role, user_id: row!.id, username, is_active: true };
}

/** The user for a person whom a source vouches for: found or created, and brought up to date. */
export async function admit(
  context: Context,
  provider: Provider,
  person: RemotePerson,
): Promise<Person> {
  const { username } = person;
  const required = context.runtime.settings.get(provider.requiredGroups);
  if (auditedName(username) !== username) throw new Refused(username, 'The name is not usable.');
  if (required.length > 0 && !belongsTo(person, required))
    throw new Refused(username, `The user is in none of ${provider.requiredGroups.name}.`);
  try {
    const system = asSystem(context, 'single sign-on');
    return await writeTransaction(system, (within) => store(within, provider, person));
  } catch (error) {
    throw error instanceof InvalidInput ? new Refused(username, error.message) : error;
  }
}
