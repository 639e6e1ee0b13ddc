import type { Database } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import { OperatorError } from '../operator-error.ts';

const OLDEST_MAJOR = 15;

interface Facts {
  major: number;
  version: string;
  encoding: string;
}

/** Gives the server's version. */
export async function checkServer(db: Database): Promise<string> {
  const [facts] = await db
    .rows<Facts>(
      sql`select current_setting('server_version_num')::int / 10000 as major,
                 current_setting('server_version') as version,
                 current_setting('server_encoding') as encoding`,
    )
    .catch((error: NodeJS.ErrnoException) => {
      throw new OperatorError(
        `Cannot reach the database: ${error.message || error.code}. Check DATABASE_URL, and that PostgreSQL is running.`,
        { cause: error },
      );
    });
  const { major, version, encoding } = facts!;
  if (major < OLDEST_MAJOR)
    throw new OperatorError(`Plinth needs PostgreSQL ${OLDEST_MAJOR} or later; this is ${major}.`);
  if (encoding !== 'UTF8')
    throw new OperatorError(
      `The database is encoded in ${encoding}. Create it with ENCODING UTF8.`,
    );
  return version;
}
