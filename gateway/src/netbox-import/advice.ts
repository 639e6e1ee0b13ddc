import { knowsPepper } from '@plinth/identity';
import type { Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import type { ImportReport } from './index.ts';

/** What a dump cannot hold, and the operator still has to bring over. */
export async function adviceAfterImport(
  runtime: Runtime,
  { counts }: ImportReport,
): Promise<string[]> {
  const used = await runtime.db.rows<{ id: number }>(
    sql`select distinct pepper_id as id from users_token where pepper_id is not null order by 1`,
  );
  const missing = used.map(({ id }) => id).filter((id) => !knowsPepper(runtime, id));
  return [
    missing.length > 0 &&
      `Version 2 tokens work once API_TOKEN_PEPPERS holds NetBox's value for pepper ${missing.join(' and ')}, as in {"${missing[0]}": "…"}.`,
    counts['extras.imageattachment'] &&
      "Images are files, so the dump has only their names. Copy NetBox's media folder too.",
    counts['extras.scriptmodule'] &&
      "NetBox's scripts are Python files. Their names and past jobs are imported, but they do not run here.",
  ].filter((advice) => typeof advice === 'string');
}
