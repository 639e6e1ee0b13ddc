import { createHmac } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import {
  ANONYMOUS,
  createContext,
  defineJob,
  JobFailed,
  type JobKind,
  type JobRun,
  jsonSetting,
  rowsById,
  type Setting,
  setting,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { webhook } from '@plinth/schema/models';
import { z } from 'zod';
import { renderTemplate } from '../templates/index.ts';
import { WEBHOOK_NETWORKS } from './reach.ts';
import { type Header, type Outgoing, type Reply, send } from './send.ts';

type Payload = Record<string, unknown>;
type Webhook = RowOf<typeof webhook>;

const RQ_RETRY_MAX = setting(
  'RQ_RETRY_MAX',
  z.coerce.number().int().min(0).max(100).default(0),
  'How often a failed webhook delivery is tried again by itself.',
);

const RQ_RETRY_INTERVAL = setting(
  'RQ_RETRY_INTERVAL',
  z.coerce.number().min(0).max(86_400).default(60),
  'Seconds between the attempts at a webhook delivery.',
);

const WEBHOOK_TIMEOUT = setting(
  'WEBHOOK_TIMEOUT',
  z.coerce.number().min(0.1).max(300).default(30),
  'Seconds that the receiver of a webhook gets to answer.',
);

const proxy = z.url({ protocol: /^https?$/ }).optional();

export const HTTP_PROXIES: Setting<{ http?: string; https?: string }> = setting(
  'HTTP_PROXIES',
  jsonSetting(z.strictObject({ http: proxy, https: proxy })).default({}),
  'Proxies for webhooks and data sources, by scheme, as JSON: {"https": "http://10.0.0.1:3128"}.',
);

function parseHeaders(text: string): Header[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  return lines.map((line, place) => {
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s.exec(line) ?? [];
    if (!name) throw new JobFailed(`additional_headers: Line ${place + 1} is not "Name: Value".`);
    return [name, value!.trim()];
  });
}

async function compose(hook: Webhook, { id, input, context }: JobRun<Payload>): Promise<Outgoing> {
  // A caller without any permission, so that a template reaches nothing but the event.
  const nobody = createContext(context.runtime, ANONYMOUS);
  const render = (
    field: 'payload_url' | 'additional_headers' | 'body_template',
  ): Promise<string> =>
    /\{[{%#]/.test(hook[field])
      ? renderTemplate(nobody, hook[field], input).catch((error: Error) => {
          throw new JobFailed(`${field}: ${error.message}`);
        })
      : Promise.resolve(hook[field]);
  const body = Buffer.from(
    hook.body_template ? await render('body_template') : JSON.stringify(input),
  );
  const headers: Header[] = [
    ['Content-Type', hook.http_content_type],
    ['User-Agent', 'Plinth'],
    ['X-Hook-Delivery', id],
  ];
  const ownHeaders = parseHeaders(await render('additional_headers'));
  if (hook.secret)
    headers.push([
      'X-Hook-Signature',
      createHmac('sha512', hook.secret).update(body).digest('hex'),
    ]);
  const url = (await render('payload_url')).trim();
  return { url, method: hook.http_method, headers, ownHeaders, body };
}

async function deliver(hook: Webhook, run: JobRun<Payload>): Promise<Reply> {
  const { settings } = run.context.runtime;
  const outgoing = await compose(hook, run);
  const seconds = settings.get(WEBHOOK_TIMEOUT);
  const timeout = AbortSignal.timeout(seconds * 1000);
  try {
    const ca = hook.ca_file_path ? await readFile(hook.ca_file_path) : undefined;
    return await send(outgoing, {
      allowed: settings.get(WEBHOOK_NETWORKS),
      proxies: settings.get(HTTP_PROXIES),
      tls: { rejectUnauthorized: hook.ssl_verification, ca },
      signal: AbortSignal.any([run.signal, timeout]),
    });
  } catch (error) {
    if (timeout.aborted) throw new JobFailed(`The receiver did not answer in ${seconds} s.`);
    const { message, code } = error as NodeJS.ErrnoException;
    throw new JobFailed(message || code);
  }
}

export const deliverWebhook: JobKind<Payload> = defineJob<Payload>('extras.webhook', {
  name: 'Send a webhook',
  unlisted: true,
  asSystem: true,
  retryDelays: ({ settings }) =>
    Array<number>(settings.get(RQ_RETRY_MAX)).fill(settings.get(RQ_RETRY_INTERVAL)),
  async run(run) {
    const [hook] = (await rowsById(run.context, webhook, [run.object!.id])).values();
    if (!hook) throw new JobFailed('The webhook was deleted.');
    const reply = await deliver(hook, run);
    run.report(reply);
    if (reply.status < 200 || reply.status > 299)
      throw new JobFailed(`The receiver answered ${reply.status}. ${reply.text}`.trim());
  },
});
