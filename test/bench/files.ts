// npx tsx test/bench/files.ts addresses | library FOLDER
// Run it on a database with a superuser and no other data. Times are of whole HTTP requests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, withServer } from './in-process.ts';

const ROWS = Number(process.env.ROWS ?? 100_000);
const COUNTS = '{ request_id created updated deleted }';

async function timed(name: string, rows: number, run: () => Promise<any>) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const answer = await run();
  const seconds = (performance.now() - start) / 1000;
  const used = `${(process.cpuUsage(cpu).user / 1e6).toFixed(1)} s of Node's CPU`;
  console.log(
    `${name}: ${seconds.toFixed(1)} s, ${Math.round(rows / seconds)} a second, ${used}`,
    answer,
  );
  return answer;
}

async function addresses({ send }: Bench) {
  const ask = async (query: string, variables = {}) =>
    (await send('POST', '/graphql/', { query, variables })).data.answer;
  const load = (type: string, text: string) =>
    ask(
      `mutation ($text: String) { answer: import_file(type: "${type}", file: {name: "a.csv", text: $text}) ${COUNTS} }`,
      { text },
    );
  const ten = Array.from({ length: 10 }, (_, n) => n);
  await load('vrfs', ['name', ...ten.map((n) => `vrf-${n}`)].join('\n'));
  await load('tenants', ['name,slug', ...ten.map((n) => `Tenant ${n},tenant-${n}`)].join('\n'));
  const rows = Array.from(
    { length: ROWS },
    (_, n) =>
      `10.${n >> 16}.${(n >> 8) & 255}.${n & 255}/8,vrf-${n % 10},Tenant ${n % 7},Active,host-${n}.example.net`,
  );
  const file = ['address,vrf,tenant,status,dns_name', ...rows.slice(1), '10.255.0.1/8,,,,'].join(
    '\n',
  );
  const { request_id } = await timed('Import', ROWS, () => load('ipam.ipaddress', file));
  await timed('Import again', ROWS, () => load('ipam.ipaddress', file));
  await timed('Export', ROWS, () =>
    ask('{ answer: export_file(type: "ipam.ipaddress", format: "csv") { count base64 } }').then(
      ({ count }) => count,
    ),
  );
  await timed('Undo', ROWS, () =>
    ask(`mutation { answer: undo(request_id: "${request_id}") ${COUNTS} }`),
  );
}

async function library({ send }: Bench, folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.ya?ml$/.test(name))
    .sort()
    .map((name) => ({ name, base64: readFileSync(join(folder, name), 'base64') }));
  const query = `mutation ($files: [FileInput!]!) {
    answer: import_device_types(files: $files) { loaded problems { file row column message } report ${COUNTS} } }`;
  for (const name of ['Load', 'Load again'])
    await timed(
      name,
      files.length,
      async () => (await send('POST', '/graphql/', { query, variables: { files } })).data.answer,
    );
}

const [what, folder] = process.argv.slice(2);
await withServer((bench) => (what === 'library' ? library(bench, folder) : addresses(bench)));
console.log(`Peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
