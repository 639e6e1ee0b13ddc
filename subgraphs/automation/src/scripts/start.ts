import {
  type Context,
  enqueue,
  findRows,
  invalid,
  type JobOrder,
  naming,
  PlinthError,
  type QueuedJob,
  rowsById,
  asSystem,
  toId,
} from '@plinth/kit';
import { isObject, jsonKind } from '@plinth/schema';
import { script, scriptModule } from '@plinth/schema/models';
import { runnable, runScript } from './job.ts';
import { passwordsOf, type ScriptOutline } from './outline.ts';
import { valuesFor } from './values.ts';

export interface ScriptRequest {
  /** An ID, or `<file name>.<export name>`. */
  readonly script: string;
  readonly data?: unknown;
  readonly commit?: boolean | null;
  readonly schedule_at?: string | null;
  readonly interval?: number | null;
  readonly notifications?: string | null;
}

/** A job's input is stored, so only headers that hold no credential go with it. */
const PASSED_HEADERS = [
  'accept',
  'accept-language',
  'content-type',
  'host',
  'user-agent',
  'x-forwarded-for',
  'x-request-id',
];

const NOTIFICATIONS = ['always', 'on_failure', 'never'] as const;

/** The ID of a script that the caller may view. */
export async function findScript(context: Context, given: string): Promise<number> {
  const [, file, name] = /^([\w-]+)(?:\.ts)?\.([\w$]+)$/.exec(given) ?? [];
  const system = asSystem(context, 'a script is named after its module');
  const where = { file_path: `${file}.ts` };
  const [module] = file ? await findRows(system, scriptModule, { where, select: [] }) : [];
  const [found] = module
    ? await findRows(context, script, { where: { module_id: module.id, name }, select: [] })
    : (await rowsById(context, script, [toId(given)], { select: [] })).values();
  if (!found) throw new PlinthError('NOT_FOUND', `There is no script ${given}.`);
  return found.id;
}

function timingOf(outline: ScriptOutline, request: ScriptRequest): JobOrder<never> {
  const [scheduleAt, interval] = [request.schedule_at ?? undefined, request.interval ?? undefined];
  if (!outline.scheduling_enabled && (scheduleAt || interval !== undefined))
    throw invalid(scheduleAt ? 'schedule_at' : 'interval', 'This script cannot be scheduled.');
  if (scheduleAt && Date.parse(scheduleAt) <= Date.now())
    throw invalid('schedule_at', 'It must be in the future.');
  if (interval !== undefined && interval < 1)
    throw invalid('interval', 'It must be at least 1 minute.');
  const wanted = request.notifications ?? outline.notifications_default;
  const notifications = NOTIFICATIONS.find((known) => known === wanted);
  if (!notifications) throw invalid('notifications', `Choose from ${NOTIFICATIONS.join(', ')}.`);
  return { scheduleAt, interval, notifications };
}

/** Checks the permission and the input, and only then queues the run. */
export async function startScript(context: Context, request: ScriptRequest): Promise<QueuedJob> {
  const object = { type: script.key, id: await findScript(context, request.script) };
  await runScript.authorize!(context, object);
  const { outline } = await runnable(context, object.id);
  const data = request.data ?? {};
  if (!isObject(data)) throw invalid('data', 'Expected a JSON object.');
  const timing = timingOf(outline, request);
  await valuesFor(context, outline, data);
  naming('data', () => jsonKind.parse(data));
  const headers = PASSED_HEADERS.flatMap((name) => {
    const value = context.request.http?.header(name);
    return value ? [[name, value] as const] : [];
  });
  const input = {
    data,
    commit: request.commit ?? outline.commit_default,
    headers: Object.fromEntries(headers),
    files: Object.keys(data).filter((name) => outline.variables[name]!.kind === 'FileVar'),
    passwords: passwordsOf(outline),
  };
  return (await enqueue(context, runScript, { ...timing, input, object, name: outline.key }))!;
}
