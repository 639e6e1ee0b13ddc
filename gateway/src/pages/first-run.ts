import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import {
  type Context,
  type Database,
  invalid,
  PlinthError,
  refusal,
  type Runtime,
  setting,
} from '@plinth/kit';
import { sql } from 'drizzle-orm';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { countEntered } from '../database/contents.ts';
import { holdsNetwork, loadDemo } from '../demo/index.ts';
import { refuseInMaintenance } from '../maintenance.ts';
import { adviceAfterImport } from '../netbox-import/advice.ts';
import { importNetbox } from '../netbox-import/index.ts';
import { OperatorError } from '../operator-error.ts';
import { errorAnswer } from '../rest/errors.ts';

const MAX_BACKUP_MB = setting(
  'MAX_BACKUP_MB',
  z.coerce.number().int().min(1).default(10_240),
  'The largest NetBox backup that a new server takes as an upload, in megabytes. The commands have no limit.',
);

const BY_COMMAND = 'plinth import netbox --replace FILE';

const conflict = (reason: string): Error =>
  new PlinthError(
    'CONFLICT',
    `${reason} Nothing was changed. To replace it all, run: ${BY_COMMAND}`,
  );

/** A backup replaces everything, so it is taken only where there is next to nothing to lose. */
async function requireNewServer(db: Database): Promise<void> {
  const users = await db.rows(sql`select from users_user limit 2`);
  if (users.length > 1 || (await holdsNetwork(db)))
    throw conflict('This server already holds a network or other users.');
}

async function* atMost(megabytes: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > megabytes * 2 ** 20)
      throw new PlinthError(
        'LIMIT_EXCEEDED',
        `The file is larger than ${MAX_BACKUP_MB.name} allows. Run: ${BY_COMMAND}`,
      );
    yield chunk;
  }
}

async function loadBackup(context: Context, request: FastifyRequest): Promise<object> {
  const entered = await countEntered(context.db);
  await requireNewServer(context.db);
  const beforeReplacing = async (db: Database): Promise<void> => {
    if (!isDeepStrictEqual(await countEntered(db), entered))
      throw conflict('Something was written to this server while the backup was being read.');
  };
  const folder = await mkdtemp(join(tmpdir(), 'plinth-backup-'));
  const file = join(folder, 'backup');
  try {
    // Destroying the request would close the connection before the refusal is sent.
    const body = request.raw.iterator({ destroyOnReturn: false });
    const limit = context.runtime.settings.get(MAX_BACKUP_MB);
    await pipeline(atMost(limit, body), createWriteStream(file)).finally(() =>
      request.raw.resume(),
    );
    const report = await importNetbox(context.runtime, file, { replace: true, beforeReplacing });
    return { counts: report.counts, advice: await adviceAfterImport(context.runtime, report) };
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    throw invalid(undefined, error.message.replaceAll(file, 'The file'));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const LOADERS: Readonly<Record<string, typeof loadBackup>> = {
  backup: loadBackup,
  demo: (context) => loadDemo(context).then(() => ({})),
};

/** Fills a new server. These are not GraphQL, because a backup is a stream of any size. */
export async function firstRunRoutes(app: FastifyInstance, runtime: Runtime): Promise<void> {
  await app.register((api, _, done) => {
    api.removeAllContentTypeParsers();
    api.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const [name, load] of Object.entries(LOADERS)) {
      api.post(`/api/v1/first-run/${name}`, async (request, reply) => {
        try {
          const context = await request.context();
          if (!context.caller.superuser || context.caller.readOnly)
            throw refusal(context, `load a ${name}`);
          refuseInMaintenance(runtime);
          return await load(context, request);
        } catch (error) {
          const facts = { id: request.id, origin: '' };
          const { status, body } = errorAnswer(error, undefined, { runtime, request: facts });
          return reply.code(status).send(body);
        }
      });
    }
    done();
  });
}
