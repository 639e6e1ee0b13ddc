import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Settings } from '@plinth/kit';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { helperCommand } from '../../subgraphs/automation/src/napalm/helper.ts';
import { hasProgram, usePlinth } from '../harness/index.ts';
import { useFolder } from './receiver.ts';

// The shipped helper runs for real, over a stand-in for NAPALM that contacts no device.
const folder = useFolder();
writeFileSync(
  join(folder, 'napalm.py'),
  `class Driver:
    def __init__(self, **given): self.given = given
    def open(self):
        print("noise")
        if self.given["password"] == "wrong": raise Exception("Authentication failed")
        if self.given["password"] == "echoed": raise Exception(f"Refused: {self.given}")
    def get_users(self): raise Exception(self.given["password"])
    def close(self): pass
    def get_facts(self): return self.given
    def get_optics(self): raise NotImplementedError
def get_network_driver(name): return {"eos": Driver}[name]`,
);

const plinth = usePlinth({
  env: {
    NAPALM_COMMAND: `env PYTHONPATH=${folder} python3 {helper}`,
    NAPALM_USERNAME: 'reader',
    NAPALM_ARGS: '{"transport": "ssh"}',
    NAPALM_DRIVERS: '{"arista": "eos"}',
  },
});

beforeEach(({ skip }) => skip(!hasProgram('python3'), 'python3 is not installed'));

let path: string;
beforeAll(async () => {
  const platform = await plinth.create('dcim.platform', { slug: 'arista' });
  const { id, device_id } = await plinth.create('dcim.interface');
  const assigned = { assigned_object_type: 'dcim.interface', assigned_object_id: id };
  const address = await plinth.create('ipam.ipaddress', { address: '127.0.0.1/8', ...assigned });
  await plinth.update('dcim.device', device_id, { platform: platform.id, primary_ip4: address.id });
  path = `/api/dcim/devices/${device_id}/napalm/?method=`;
});

const ask = (methods: string, headers = {}) =>
  plinth.rest('GET', path + methods, undefined, headers);

it('asks the device with the settings, as headers override them', async () => {
  const headers = { 'X-NAPALM-Password': '1234', 'X-NAPALM-Port': '2222' };
  expect((await ask('get_facts&method=get_optics', headers)).body).toEqual({
    get_facts: {
      hostname: '127.0.0.1',
      username: 'reader',
      password: '1234',
      timeout: 30,
      optional_args: { transport: 'ssh', port: 2222 },
    },
    get_optics: { error: 'The driver does not have get_optics.' },
  });
});

it('refuses what is no getter, and arguments that name files', async () => {
  expect(await ask('commit_config')).toNameField('method');
  expect(await ask('get_facts', { 'X-NAPALM-ssh_config_file': 'x' })).toNameField('overrides');
});

it('masks the credentials that a driver repeats in its errors', async () => {
  const refused = await ask('get_facts', {
    'X-NAPALM-Password': 'echoed',
    'X-NAPALM-Secret': 'enabling',
  });
  expect(refused.body.detail).toContain('reader');
  expect(refused.body.detail).not.toMatch(/echoed|enabling/);
  expect((await ask('get_users', { 'X-NAPALM-Password': 'hunter2' })).body).toEqual({
    get_users: { error: 'get_users failed: ********' },
  });
});

it('needs napalm_read', async () => {
  const status = async (actions: string[]) => {
    const user = await plinth.as({ grants: { 'dcim.device': actions } });
    return (await user.rest('GET', `${path}get_facts`)).status;
  };
  expect([await status(['view']), await status(['view', 'napalm_read'])]).toEqual([403, 200]);
});

it('says why it cannot ask', async () => {
  const refused = await ask('get_facts', { 'X-NAPALM-Password': 'wrong' });
  expect(refused).toMatchObject({
    status: 503,
    body: { detail: expect.stringContaining('Authentication') },
  });
  const { id } = await plinth.create('dcim.device');
  const bare = await plinth.rest('GET', `/api/dcim/devices/${id}/napalm/?method=get_facts`);
  expect(bare).toMatchObject({ status: 503, body: { detail: 'The device has no platform.' } });
  expect(() => helperCommand({ ...plinth.runtime, settings: new Settings({}) })).toThrow(
    expect.objectContaining({
      code: 'UNAVAILABLE',
      message: expect.stringContaining('NAPALM_COMMAND'),
    }),
  );
});
