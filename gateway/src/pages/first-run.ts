import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Context, invalid, PlinthError, refusal, type Runtime } from '@plinth/kit';
import { sql } from 'drizzle-orm';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { holdsNetwork, loadDemo } from '../demo/index.ts';
import { adviceAfterImport } from '../netbox-import/advice.ts';
import { importNetbox } from '../netbox-import/index.ts';
import { OperatorError } from '../operator-error.ts';
import { errorAnswer } from '../rest/errors.ts';

/** A backup replaces everything, so it is taken only where there is next to nothing to lose. */
async function requireNewServer({ db }: Context): Promise<void> {
  const users = await db.rows(sql`select from users_user limit 2`);
  if (users.length > 1 || (await holdsNetwork(db)))
    throw new PlinthError(
      'CONFLICT',
      'This server already holds a network or other users. To replace them, run: plinth import netbox --replace FILE',
    );
}

async function loadBackup(context: Context, request: FastifyRequest): Promise<object> {
  await requireNewServer(context);
  const folder = await mkdtemp(join(tmpdir(), 'plinth-backup-'));
  const file = join(folder, 'backup');
  try {
    await pipeline(request.raw, createWriteStream(file));
    await requireNewServer(context);
    const report = await importNetbox(context.runtime, file, { replace: true });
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
