import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { hasProgram, usePlinth } from '../harness/index.ts';

const secret = 's'.repeat(32);
const hasPython = hasProgram('python3');
let service: ReturnType<typeof spawn> | undefined;
const remotes: object[] = [];

beforeAll(async () => {
  if (!hasPython) return;
  service = spawn('python3', [
    fileURLToPath(new URL('weather-subgraph.py', import.meta.url)),
    secret,
  ]);
  const [port] = await once(service.stdout!, 'data');
  remotes.push({
    name: 'weather',
    url: `http://127.0.0.1:${Number(port)}/`,
    secret,
    rule: 'dcim.view_rack',
  });
});
afterAll(() => void service?.kill());

const plinth = usePlinth({
  env: () => ({ REMOTE_SUBGRAPHS: JSON.stringify(remotes), LOG_LEVEL: 'silent' }),
});

it(
  'joins a service in another language, behind authentication and its rule',
  { timeout: 300_000 },
  async ({ skip }) => {
    skip(!hasPython, 'python3 is not installed');
    const { id, name } = await plinth.create('dcim.site');
    const query = '{ forecaster site_list { name temperature } }';
    expect(await plinth.graphql(query)).toEqual({
      forecaster: 'Asked by admin',
      site_list: [{ name, temperature: id + 10 }],
    });
    expect(
      JSON.stringify(await plinth.graphql('{ __type(name: "SiteType") { fields { name } } }')),
    ).toContain('temperature');

    const user = await plinth.as({ grants: { 'dcim.site': ['view'] } });
    const refused = await user.execute(query);
    expect(refused.data).toEqual({ forecaster: null, site_list: [{ name, temperature: null }] });
    expect(refused.errors!.map(({ extensions }) => extensions?.code)).toEqual([
      'FORBIDDEN',
      'FORBIDDEN',
    ]);
    expect((await plinth.anonymous.execute('{ forecaster }')).errors![0].extensions?.code).toBe(
      'UNAUTHENTICATED',
    );

    service!.kill();
    await once(service!, 'exit');
    expect((await plinth.execute(query)).data.site_list).toEqual([{ name, temperature: null }]);
  },
);
