import { hostname } from 'node:os';
import { listSetting, type Runtime, setting } from '@plinth/kit';
import { z } from 'zod';
import { sendMail, sendsMail } from './smtp.ts';

const ADMINS = setting(
  'ADMINS',
  listSetting.pipe(z.array(z.string().regex(/^[^@]+@[^@]+$/, 'Expected an address'))).default([]),
  'Mail addresses that are told of internal errors, separated by commas.',
);

const QUIET_MS = 10 * 60_000;
const MAX_MAILS = 10;

const lastMailed = (): Map<string, number> => new Map();

/** Mails at once, not through the queue, since the database may be what failed. */
export function mailFaultToAdmins(runtime: Runtime, error: unknown, place: string): void {
  const to = runtime.settings.get(ADMINS);
  if (to.length === 0 || !sendsMail(runtime)) return;
  const recent = runtime.use(lastMailed);
  for (const [key, time] of recent) if (time < Date.now() - QUIET_MS) recent.delete(key);
  const stack = (error instanceof Error && error.stack) || String(error);
  const [headline = ''] = stack.split('\n', 1);
  if (recent.has(headline) || recent.size >= MAX_MAILS) return;
  recent.set(headline, Date.now());
  const text = `An error occurred on ${hostname()}, in the ${place}.\n\n${stack}\n`;
  sendMail(runtime, { to, subject: headline.slice(0, 120), text }).catch((err: unknown) => {
    runtime.log.warn({ err }, 'Could not mail an error to ADMINS');
  });
}
