import { readFile } from 'node:fs/promises';
import { defineJob, JobFailed, type JobKind, type Runtime, setting } from '@plinth/kit';
import { z } from 'zod';

const SERVER = setting(
  'EMAIL_SERVER',
  z.string().optional(),
  'The SMTP server. Without it, no mail is sent.',
);

const PORT = setting(
  'EMAIL_PORT',
  z.coerce.number().int().min(1).max(65_535).optional(),
  'The port of the SMTP server: 587, 465 or 25 unless given, following EMAIL_SECURITY.',
);

const SECURITY = setting(
  'EMAIL_SECURITY',
  z.enum(['starttls', 'tls', 'none']).default('starttls'),
  'How mail is encrypted: `starttls`, `tls` or `none`. A server that offers less gets no mail.',
);

const CA_FILE = setting(
  'EMAIL_CA_FILE',
  z.string().optional(),
  "Certificate authorities to trust for the SMTP server, in place of the system's.",
);

const USERNAME = setting('EMAIL_USERNAME', z.string().optional(), 'The user name for SMTP.');
const PASSWORD = setting('EMAIL_PASSWORD', z.string().optional(), 'The password for SMTP.');
const FROM = setting('EMAIL_FROM', z.string().default('plinth@localhost'), 'The sender of mail.');

const USUAL_PORTS = { starttls: 587, tls: 465, none: 25 };
const TIMEOUT_MS = 20_000;

export interface Mail {
  readonly to: readonly string[];
  readonly subject: string;
  readonly text: string;
}

export function sendsMail({ settings }: Runtime): boolean {
  return settings.get(SERVER) !== undefined;
}

export async function sendMail({ settings }: Runtime, { to, subject, text }: Mail): Promise<void> {
  const { createTransport } = await import('nodemailer');
  const [security, user, caFile] = [
    settings.get(SECURITY),
    settings.get(USERNAME),
    settings.get(CA_FILE),
  ];
  await createTransport({
    host: settings.get(SERVER),
    port: settings.get(PORT) ?? USUAL_PORTS[security],
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
    auth: user ? { user, pass: settings.get(PASSWORD) } : undefined,
    tls: caFile ? { ca: await readFile(caFile) } : undefined,
    connectionTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  }).sendMail({
    from: settings.get(FROM),
    to: to.map((address) => ({ name: '', address })),
    subject: `[Plinth] ${subject}`,
    text,
  });
}

export const deliverMail: JobKind<Mail> = defineJob<Mail>('core.mail', {
  name: 'Send mail',
  unlisted: true,
  asSystem: true,
  retryDelays: () => [60, 600, 3600],
  run: ({ context, input }) =>
    sendMail(context.runtime, input).catch((error: Error) => {
      throw new JobFailed(error.message);
    }),
});
