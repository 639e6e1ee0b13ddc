import { readFile } from 'node:fs/promises';
import { type Context, setting, type Settings } from '@plinth/kit';
import type { Client, Entry } from 'ldapts';
import { z } from 'zod';
import { Refused } from '../sign-in/attempts.ts';
import type { Person } from '../sign-in/sign-ins.ts';
import { admit } from './admit.ts';
import type { RemotePerson } from './membership.ts';
import { defineProvider } from './provider.ts';

const LDAP_URL = setting(
  'LDAP_URL',
  z.url({ protocol: /^ldaps?$/ }).optional(),
  'The directory that checks passwords, such as ldaps://ldap.example.com. Unset turns LDAP off.',
);
const LDAP_START_TLS = setting(
  'LDAP_START_TLS',
  z.stringbool().default(false),
  'Whether to encrypt an ldap:// connection with StartTLS.',
);
const LDAP_CA_FILE = setting(
  'LDAP_CA_FILE',
  z.string().optional(),
  "A PEM file of the authorities to trust for the directory's certificate.",
);
const LDAP_BIND_DN = setting(
  'LDAP_BIND_DN',
  z.string().optional(),
  'The account that searches the directory. Unset searches anonymously.',
);
const LDAP_BIND_PASSWORD = setting(
  'LDAP_BIND_PASSWORD',
  z.string().optional(),
  'The password of LDAP_BIND_DN.',
);
const LDAP_USER_BASE = setting(
  'LDAP_USER_BASE',
  z.string().default(''),
  'Where users are searched, such as ou=people,dc=example,dc=com.',
);
const LDAP_USERNAME_ATTRIBUTE = setting(
  'LDAP_USERNAME_ATTRIBUTE',
  z.string().default('uid'),
  'The attribute that holds the user name; sAMAccountName in Active Directory.',
);
const LDAP_USER_FILTER = setting(
  'LDAP_USER_FILTER',
  z.string().default('(objectClass=*)'),
  'A filter that a user must also match.',
);
const LDAP_GROUP_BASE = setting(
  'LDAP_GROUP_BASE',
  z.string().optional(),
  "Where groups are searched. Unset reads the user's memberOf attribute alone.",
);
const LDAP_GROUP_FILTER = setting(
  'LDAP_GROUP_FILTER',
  z.string().default('(|(member={dn})(uniqueMember={dn})(memberUid={username}))'),
  "Finds a user's groups. {dn} and {username} stand for the user.",
);

const ldap = defineProvider('ldap', 'LDAP', 'passwordless');

const TIMEOUT_MS = 5000;

function valuesOf(entry: Entry, attribute: string): string[] {
  const name = Object.keys(entry).find((key) => key.toLowerCase() === attribute.toLowerCase());
  return name ? [entry[name]!].flat().map(String) : [];
}

/** `cn=Network\, East,ou=groups` is the group `Network, East`. */
function firstValueOf(dn: string): string {
  const [, escaped = dn] = /^[^=]+=((?:\\.|[^,+\\])*)/.exec(dn) ?? [];
  return escaped.replace(/((?:\\[0-9a-f]{2})+)|\\(.)/gi, (_, hex?: string, character?: string) =>
    hex ? Buffer.from(hex.replaceAll('\\', ''), 'hex').toString() : character!,
  );
}

async function findPerson(
  client: Client,
  settings: Settings,
  typedName: string,
): Promise<(RemotePerson & { dn: string }) | undefined> {
  const { Filter } = await import('ldapts');
  const attribute = settings.get(LDAP_USERNAME_ATTRIBUTE);
  const { searchEntries } = await client.search(settings.get(LDAP_USER_BASE), {
    filter: `(&(${attribute}=${Filter.escape(typedName)})${settings.get(LDAP_USER_FILTER)})`,
    attributes: [attribute, 'givenName', 'sn', 'mail', 'memberOf'],
  });
  const [entry, another] = searchEntries;
  if (!entry || another) return undefined;
  const [username = typedName] = valuesOf(entry, attribute);
  const groupDns = valuesOf(entry, 'memberOf');
  const groupBase = settings.get(LDAP_GROUP_BASE);
  if (groupBase) {
    const filter = settings
      .get(LDAP_GROUP_FILTER)
      .replace(/\{(dn|username)\}/g, (_, part) =>
        Filter.escape(part === 'dn' ? entry.dn : username),
      );
    const groups = await client.search(groupBase, { filter, attributes: ['1.1'] });
    groupDns.push(...groups.searchEntries.map(({ dn }) => dn));
  }
  return {
    dn: entry.dn,
    subject: username.toLowerCase(),
    username,
    first_name: valuesOf(entry, 'givenName')[0],
    last_name: valuesOf(entry, 'sn')[0],
    email: valuesOf(entry, 'mail')[0],
    groups: groupDns.map(firstValueOf),
    groupAliases: groupDns,
  };
}

async function verified(
  settings: Settings,
  url: string,
  username: string,
  password: string,
): Promise<RemotePerson | undefined> {
  const { Client, InvalidCredentialsError } = await import('ldapts');
  const caFile = settings.get(LDAP_CA_FILE);
  const tls = { host: new URL(url).hostname, ca: caFile ? await readFile(caFile) : undefined };
  const tlsOptions = url.startsWith('ldaps:') ? tls : undefined;
  const client = new Client({ url, tlsOptions, timeout: TIMEOUT_MS, connectTimeout: TIMEOUT_MS });
  try {
    if (settings.get(LDAP_START_TLS) && !tlsOptions) await client.startTLS(tls);
    const searcher = settings.get(LDAP_BIND_DN);
    if (searcher) await client.bind(searcher, settings.get(LDAP_BIND_PASSWORD));
    const person = await findPerson(client, settings, username);
    if (!person) return undefined;
    await client.bind(person.dn, password).catch((error: unknown) => {
      const wrong = error instanceof InvalidCredentialsError;
      throw wrong ? new Refused(username, 'The directory refused the password.') : error;
    });
    return person;
  } finally {
    await client.unbind().catch(() => {});
  }
}

/** The user, if the directory knows the name and accepts the password. */
export async function directoryPerson(
  context: Context,
  username: string,
  password: string,
): Promise<Person | undefined> {
  const { settings, log } = context.runtime;
  const url = settings.get(LDAP_URL);
  // A bind with an empty password succeeds, as an anonymous one, and C ends a text at a NUL.
  if (!url || !password || password.includes('\0')) return undefined;
  const person = await verified(settings, url, username, password).catch((error: Error) => {
    if (error instanceof Refused) throw error;
    log.error({ problem: `${error.name}: ${error.message}` }, 'The LDAP directory cannot be used');
    // Still a failed attempt: an outage must not open local passwords to unthrottled guessing.
    throw new Refused(username, 'The directory could not be used; the log has the cause.');
  });
  return person && admit(context, ldap, person);
}
