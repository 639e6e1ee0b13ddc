import { setTimeout as sleep } from 'node:timers/promises';
import {
  connect,
  type Context,
  type Database,
  listSetting,
  type Pool,
  type Runtime,
  setting,
} from '@plinth/kit';
import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { DATABASE_CONNECTIONS, STATEMENT_TIMEOUT } from '../settings.ts';

const REPLICA_URLS = setting(
  'DATABASE_REPLICA_URLS',
  listSetting
    .pipe(z.array(z.string().regex(/^postgres(ql)?:\/\//, 'Expected postgres://…')))
    .default([]),
  'Streaming replicas of the database, separated by commas. Queries go to one that has every committed write.',
);

/** How long a read waits for a replica to catch up, and how long one that failed is left alone. */
const WAITS_MS = [0, 3, 10];
const REST_MS = 5000;
const PATIENCE_MS = 500;

/** A statement that writes, one cancelled by recovery, or a lost connection. */
const PRIMARY_CAN_DO_IT = /^(25006|40001|08|57P|CONNECT|ECONN|EPIPE)/;

async function positionOf(db: Database, place: SQL): Promise<number> {
  const [row] = await db.rows<{ bytes: number | null }>(sql`select ${place} - '0/0' as bytes`, {
    prepare: true,
  });
  return row!.bytes ?? -1;
}

class Replica {
  private replayed = -1;
  private restsUntil = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly pool: Pool,
  ) {}

  async reaches(position: number): Promise<boolean> {
    if (Date.now() < this.restsUntil) return false;
    for (const wait of WAITS_MS) {
      if (this.replayed >= position) break;
      if (wait > 0) await sleep(wait);
      const asking = positionOf(this.pool, sql`pg_last_wal_replay_lsn()`).catch(() => -1);
      this.replayed = await Promise.race([asking, sleep(PATIENCE_MS, -1, { ref: false })]);
      if (this.replayed < 0) return this.rest();
    }
    return this.replayed >= position;
  }

  private rest(): false {
    [this.restsUntil, this.replayed] = [Date.now() + REST_MS, -1];
    this.runtime.log.warn('A replica does not answer, or is no replica. Reads go elsewhere.');
    return false;
  }

  /** Transactions, and whatever the replica cannot do, go to the primary. */
  before(primary: Database): Database {
    const rows: Database['rows'] = (query, options) =>
      this.pool.rows<never>(query, options).catch((error: { code?: string }) => {
        if (!PRIMARY_CAN_DO_IT.test(error.code ?? '')) throw error as Error;
        if (!/^(25006|40001)/.test(error.code!)) this.rest();
        return primary.rows<never>(query, options);
      });
    return { ...primary, rows };
  }
}

function replicasOf(runtime: Runtime): Replica[] {
  const { settings } = runtime;
  return settings.get(REPLICA_URLS).map((url) => {
    const parameters = { statement_timeout: Math.round(settings.get(STATEMENT_TIMEOUT) * 1000) };
    const pool = connect(url, { max: settings.get(DATABASE_CONNECTIONS), parameters });
    runtime.onClose(() => pool.close());
    return new Replica(runtime, pool);
  });
}

/**
 * The context for a query. It reads from a replica that has replayed all that the primary had
 * committed when the query came, so every client sees its own writes, through any process.
 */
export async function forReading(context: Context): Promise<Context> {
  const { runtime, db } = context;
  const replicas = runtime.use(replicasOf);
  if (replicas.length === 0 || db !== runtime.db) return context;
  const position = await positionOf(db, sql`pg_current_wal_flush_lsn()`);
  replicas.push(replicas.shift()!);
  for (const replica of [...replicas])
    if (await replica.reaches(position)) return { ...context, db: replica.before(db) };
  return context;
}
