import { openRuntime, type RuntimeOptions, type Server, startServer } from '@plinth/gateway';
import { createToken } from '@plinth/identity';
import { type Runtime, systemContext } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { createClient } from './client.ts';
import { createDatabase, type Data, isDump, PASSWORD } from './databases.ts';
import { hasReference, NO_REFERENCE } from './reference.ts';
import type { Fields } from './samples.ts';

export interface PlinthOptions extends Pick<RuntimeOptions, 'subgraphs' | 'logTo'> {
  readonly data?: Data;
  /** Settings. As a function, it can use what an earlier `beforeAll` set up. */
  readonly env?: Record<string, string> | (() => Record<string, string>);
}

/** By type, then by action: `true`, or the constraints. A list of actions has no constraints. */
export type Grants = Record<string, string[] | Record<string, true | Fields | Fields[]>>;

/** Gives the enclosing file or `describe` a server with a database of its own. */
export function usePlinth({ data = 'empty', env, ...options }: PlinthOptions = {}) {
  let database: Awaited<ReturnType<typeof createDatabase>> | undefined;
  let runtime: Runtime | undefined;
  let server: Server | undefined;
  let environment: Record<string, string> = {};
  let adminToken: Promise<string> | undefined;
  const available = hasReference || !isDump(data);

  beforeAll(async () => {
    if (!available) return;
    database = await createDatabase(data);
    environment = { ...database.environment, ...(typeof env === 'function' ? env() : env) };
    runtime = await openRuntime({ ...options, environment });
    server = await startServer(runtime, { host: '127.0.0.1', port: 0 });
  });
  beforeEach(({ skip }) => skip(!available, NO_REFERENCE));
  afterAll(async () => {
    await server?.close();
    await runtime?.close();
    await database?.drop();
  });

  function started<T>(part: T | undefined): T {
    if (part) return part;
    throw new Error(available ? 'Plinth starts in beforeAll; use it after that.' : NO_REFERENCE);
  }

  const session = {
    get url() {
      return started(server).url;
    },
    get runtime() {
      return started(runtime);
    },
    /** The settings that give another process the same database. */
    get environment() {
      return environment;
    },
  };

  const system = () => systemContext(session.runtime, 'test');

  async function tokenOf(username: string) {
    const [user] = await session.runtime.db.rows<{ id: number }>(
      sql`select id from users_user where username = ${username}`,
    );
    return (await createToken(system(), { userId: user!.id })).authorization;
  }

  const admin = createClient(session, () => (adminToken ??= tokenOf('admin')));

  /** A new user with these permissions and no others. */
  async function as({ grants = {}, ...fields }: { grants?: Grants } & Fields = {}) {
    const user = await admin.create('users.user', { password: PASSWORD, ...fields });
    for (const [key, granted] of Object.entries(grants)) {
      const permissions = Array.isArray(granted)
        ? [{ actions: granted }]
        : Object.entries(granted).map(([action, constraints]) => ({
            actions: [action],
            constraints: constraints === true ? null : constraints,
          }));
      for (const permission of permissions)
        await admin.create('users.objectpermission', {
          ...permission,
          object_types: [key],
          users: [user.id],
        });
    }
    const token = await tokenOf(user.username);
    return { ...createClient(session, async () => token, admin.create), user };
  }

  return Object.assign(session, admin, {
    as,
    system,
    anonymous: createClient(session, async () => undefined, admin.create),
    admin: { username: 'admin', password: isDump(data) ? 'admin' : PASSWORD },
  });
}

export type Plinth = ReturnType<typeof usePlinth>;
