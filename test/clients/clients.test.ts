import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, it } from 'vitest';
import { usePlinth } from '../harness/index.ts';

const plinth = usePlinth({ data: 'demo' });

/** The system's own, which is the one that sees Debian's packages. */
const PYTHON = '/usr/bin/python3';
const has = (module: string) => spawnSync(PYTHON, ['-c', `import ${module}`]).status === 0;
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'plinth-clients-'));
afterAll(() => rmSync(home, { recursive: true }));

const token = async () => (await plinth.authorization())!.split(' ')[1];

async function run(...command: string[]) {
  const env = {
    PATH: '/usr/bin:/bin',
    HOME: home,
    LC_ALL: 'C.UTF-8',
    NETBOX_API: plinth.url,
    NETBOX_TOKEN: await token(),
  };
  const running = promisify(execFile)(PYTHON, command, { env, maxBuffer: 2 ** 28 });
  running.child.stdin?.end();
  return (await running.catch((error) => expect.fail(error.stdout + error.stderr))).stdout;
}

it('serves pynetbox', async ({ skip }) => {
  skip(!has('pynetbox'), 'python3-pynetbox is not installed');
  const seen = JSON.parse(await run(here('with-pynetbox.py'), plinth.url, await token()));
  expect(seen).toEqual({
    version: '4.6',
    status: '4.6.5',
    sites: 24,
    filtered: ['dm-akron', 'dm-albany'],
    untenanted: true,
    choices: expect.arrayContaining(['active', 'planned']),
    threaded: seen.interfaces,
    interfaces: (await plinth.graphql('{ interface_count }')).interface_count,
    followed: 'Active',
    saved: 'Changed',
    duplicate: 400,
    deleted: true,
    allocated: ['198.51.100.1/30', '198.51.100.2/30'],
    full: true,
  });
});

it("gives Ansible's inventory plugin the hosts and groups", async ({ skip }) => {
  skip(!has('ansible'), 'ansible is not installed');
  const inventory = JSON.parse(
    await run('-m', 'ansible.cli.inventory', '-i', here('netbox.yml'), '--list'),
  );
  expect(inventory['sites_dm-akron'].hosts).toContain('dmi01-akron-rtr01');
  expect(inventory.device_roles_router.hosts).toHaveLength(
    (await plinth.graphql('{ device_count(params: {role: "router", status: "active"}) }'))
      .device_count,
  );
  expect(inventory._meta.hostvars['dmi01-akron-rtr01'].interfaces.length).toBeGreaterThan(10);
});

it('lets a playbook change nothing on its second run', async ({ skip }) => {
  skip(!has('ansible'), 'ansible is not installed');
  const play = () =>
    run(
      '-m',
      'ansible.cli.playbook',
      '-e',
      `ansible_python_interpreter=${PYTHON}`,
      here('playbook.yml'),
    );
  expect(await play()).toMatch(/ok=3 +changed=3/);
  expect(await play()).toMatch(/ok=3 +changed=0/);
});
