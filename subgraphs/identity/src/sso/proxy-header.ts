import {
  ANONYMOUS,
  type Caller,
  createContext,
  type Runtime,
  type Setting,
  setting,
  type Settings,
} from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { auditedName } from '../audit/audit.ts';
import { ACCOUNT, type Account, callerOf, loadAccount } from '../callers/account.ts';
import type { Credentials } from '../callers/credentials.ts';
import { audited } from '../sign-in/attempts.ts';
import { admit, fingerprintOf } from './admit.ts';
import type { RemotePerson } from './membership.ts';
import { defineProvider } from './provider.ts';

const REMOTE_AUTH_ENABLED = setting(
  'REMOTE_AUTH_ENABLED',
  z.stringbool().default(false),
  'Whether a proxy in TRUSTED_PROXIES may name the user in a header.',
);

/** NetBox's spelling, `HTTP_REMOTE_USER`, means the same as `Remote-User`. */
function headerSetting(name: string, fallback: string, holds: string): Setting<string> {
  const header = z
    .string()
    .default(fallback)
    .transform((text) =>
      text
        .replace(/^HTTP_/, '')
        .replaceAll('_', '-')
        .toLowerCase(),
    );
  return setting(name, header, `The header that holds ${holds}.`);
}

const USER = headerSetting('REMOTE_AUTH_HEADER', 'Remote-User', 'the user name');
// These are off until named: a proxy passes on, from the client, any header that it does not set.
const GROUPS = headerSetting('REMOTE_AUTH_GROUP_HEADER', '', 'the remote groups');
const FIRST_NAME = headerSetting('REMOTE_AUTH_USER_FIRST_NAME', '', 'the given name');
const LAST_NAME = headerSetting('REMOTE_AUTH_USER_LAST_NAME', '', 'the family name');
const EMAIL = headerSetting('REMOTE_AUTH_USER_EMAIL', '', 'the email address');

const GROUP_SEPARATOR = setting(
  'REMOTE_AUTH_GROUP_SEPARATOR',
  z.string().default('|'),
  'What stands between the names in REMOTE_AUTH_GROUP_HEADER.',
);

const proxy = defineProvider('proxy', 'REMOTE_AUTH', 'all');

/** The proxy adds its header to whatever a browser sends, even at another site's bidding. */
function isFromAnotherSite({ headers = {}, origin }: Credentials): boolean {
  const site = headers['sec-fetch-site'];
  if (site === 'same-origin') return false;
  return headers.origin !== undefined && headers.origin !== origin;
}

function personIn(settings: Settings, { headers = {} }: Credentials): RemotePerson | undefined {
  // Node reads headers as Latin-1, while proxies write UTF-8.
  const read = (name: Setting<string>): string =>
    Buffer.from(String(headers[settings.get(name)] ?? ''), 'latin1')
      .toString()
      .trim();
  const username = read(USER);
  if (!username) return undefined;
  return {
    subject: auditedName(username).toLowerCase(),
    username,
    first_name: read(FIRST_NAME),
    last_name: read(LAST_NAME),
    email: read(EMAIL),
    groups: read(GROUPS)
      .split(settings.get(GROUP_SEPARATOR))
      .flatMap((name) => name.trim() || []),
  };
}

/** The user whom a trusted proxy names. While it says the same of them, this is one statement. */
export async function proxyCaller(
  runtime: Runtime,
  credentials: Credentials,
): Promise<Caller | undefined> {
  const { settings, db } = runtime;
  if (!credentials.fromTrustedProxy || !settings.get(REMOTE_AUTH_ENABLED)) return undefined;
  const person = personIn(settings, credentials);
  if (!person || isFromAnotherSite(credentials)) return undefined;
  const [known] = await db.rows<Account>(
    sql`select ${ACCOUNT} from users_remoteidentity i join users_user u on u.id = i.user_id
      where i.provider = ${proxy.name} and i.subject = ${person.subject} and u.is_active
        and i.fingerprint = ${fingerprintOf(settings, proxy, person)}`,
    { prepare: true },
  );
  if (known) return callerOf(runtime, known);
  const context = createContext(runtime, ANONYMOUS, { clientAddress: credentials.clientAddress });
  const { user_id } = await audited(context, proxy.name, () => admit(context, proxy, person));
  const account = await loadAccount(runtime, user_id);
  return account && callerOf(runtime, account);
}
