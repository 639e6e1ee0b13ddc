import { isUtf8 } from 'node:buffer';
import { invalid, InvalidInput, naming, PlinthError, type Problem } from '@plinth/kit';
import { isObject, parseBoolean, parseInteger, parseMoment, parseString } from '@plinth/schema';
import { job, script } from '@plinth/schema/models';
import { Answer, type Call, type Endpoint } from '../endpoint.ts';
import { Form } from '../form.ts';
import { fullShape } from '../shape.ts';

type Data = Record<string, unknown>;

const SCRIPTS = '/api/extras/scripts/';
const MODULE = '{ id display file_path created last_updated }';

const subject = ({ id, slug }: Call): string => slug ?? String(id);

async function read(call: Call): Promise<Data> {
  const shape = fullShape(script);
  const { row } = await call.graphql<{ row: Data }>(
    `query ($script: String!) { row: script_named(script: $script) ${shape.selection} }`,
    { script: subject(call) },
  );
  return shape.present(row, call.context.request.origin);
}

/** In a form, `data` is JSON, and any further part is a variable, such as a file. */
function runBody({ body }: Call): Data {
  if (isObject(body) && !(body instanceof Form)) return body;
  if (!(body instanceof Form)) throw invalid('detail', 'Expected a JSON object, or a form.');
  const { data, commit, schedule_at, interval, notifications, ...more } = Object.fromEntries(
    body.entries,
  );
  try {
    const variables = { ...(JSON.parse(data ?? '{}') as Data), ...more };
    return { data: variables, commit, schedule_at, interval, notifications };
  } catch {
    throw invalid('data', 'Expected a JSON object.');
  }
}

async function run(call: Call): Promise<Data> {
  const body = runBody(call);
  const given = (name: string, parse: (value: unknown) => unknown): unknown =>
    (body[name] ?? '') === '' ? undefined : naming(name, () => parse(body[name]));
  const shape = fullShape(job);
  const answer = await read(call);
  const { row } = await call.graphql<{ row: Data }>(
    `mutation ($script: String!, $data: JSON, $commit: Boolean, $schedule_at: DateTime,
        $interval: Int, $notifications: String) {
      row: script_run(script: $script, data: $data, commit: $commit, schedule_at: $schedule_at,
        interval: $interval, notifications: $notifications) ${shape.selection}
    }`,
    {
      script: subject(call),
      data: body.data,
      commit: given('commit', parseBoolean),
      schedule_at: given('schedule_at', parseMoment),
      interval: given('interval', parseInteger),
      notifications: given('notifications', parseString),
    },
  );
  return { ...answer, result: shape.present(row, call.context.request.origin) };
}

function uploadOf({ body }: Call): { name: string; source: string } {
  const file = body instanceof Form ? Object.fromEntries(body.entries).file : undefined;
  const [, name, content] = /^data:[^,]*;name=([^;]*);base64,(.*)$/s.exec(file ?? '') ?? [];
  if (name === undefined) throw invalid('file', 'Send the module as the part "file" of a form.');
  const bytes = Buffer.from(content!, 'base64');
  if (!isUtf8(bytes)) throw invalid('file', 'It is not text in UTF-8.');
  return { name: decodeURIComponent(name), source: bytes.toString() };
}

/** All that can be wrong with a module is in the one part that the client sent. */
async function stored(call: Call, operation: string, variables: Data): Promise<Data> {
  const { row } = await call
    .graphql<{ row: Data }>(operation, variables)
    .catch((error: PlinthError) => {
      const problems = error.extensions?.problems as Problem[] | undefined;
      throw problems
        ? new InvalidInput(problems.map(({ message }) => ({ field: 'file', message })))
        : error;
    });
  return { ...row, id: Number(row.id) };
}

async function upload(call: Call): Promise<Answer> {
  const operation = `mutation ($name: String!, $source: String!) {
    row: script_module_upload(file_name: $name, source: $source) ${MODULE} }`;
  return new Answer(201, await stored(call, operation, uploadOf(call)));
}

async function moduleId({ id, slug: name, graphql }: Call): Promise<unknown> {
  if (name === undefined) return id;
  const { rows } = await graphql<{ rows: Data[] }>(
    'query ($params: JSON) { rows: script_module_list(params: $params) { id } }',
    { params: { file_path: name.replace(/(\.ts)?$/, '.ts') } },
  );
  if (!rows[0]) throw new PlinthError('NOT_FOUND', `There is no script module ${name}.`);
  return rows[0].id;
}

async function replace(call: Call): Promise<Data> {
  const operation = `mutation ($id: ID!, $source: String!) {
    row: script_module_replace(id: $id, source: $source) ${MODULE} }`;
  return stored(call, operation, { source: uploadOf(call).source, id: await moduleId(call) });
}

const RUNS =
  'Runs the script, given data, commit, and optionally schedule_at, interval and notifications.';
const REPLACES = 'Replaces an uploaded module with the part "file" of a form.';

export const scriptActions: readonly Endpoint[] = [
  {
    method: 'POST',
    path: `${SCRIPTS}upload/`,
    summary: 'Adds the module in the part "file" of a form.',
    answer: upload,
  },
  {
    method: 'GET',
    path: `${SCRIPTS}{slug}/`,
    summary: 'Reads one script by its identifier, <file name>.<export name>.',
    answer: read,
  },
  ...['{id}', '{slug}'].flatMap((key): Endpoint[] => [
    { method: 'POST', path: `${SCRIPTS}${key}/`, summary: RUNS, answer: run },
    { method: 'PUT', path: `${SCRIPTS}upload/${key}/`, summary: REPLACES, answer: replace },
  ]),
];
