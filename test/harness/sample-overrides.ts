import { existsSync } from 'node:fs';
import { bundledPlugins } from '../../subgraphs/plugins/bundled.ts';
import { SAMPLE_IMAGE } from './sample-image.ts';
import type { Create, Fields } from './samples.ts';
import { SAMPLE_PLAINTEXT, samplePair } from './session-keys.ts';

/** `input` holds what the test gave, and the overrides before this one. Undefined sets nothing. */
type Make = (sample: { input: Fields; create: Create; n: number }) => unknown;

export type Overrides = Record<string, Record<string, Make>>;

const idOfNew =
  (key: string, fields?: Fields): Make =>
  async ({ create }) =>
    (await create(key, fields)).id;

/** For a field that is needed only when none of its alternatives was given. */
const unless =
  (alternatives: string[], make: Make): Make =>
  (sample) =>
    alternatives.some((name) => sample.input[name] ?? sample.input[`${name}_id`])
      ? undefined
      : make(sample);

const cableEnd: Make = async ({ create }) => [
  { object_type: 'dcim.interface', object_id: (await create('dcim.interface')).id },
];

const componentTemplate = { device_type: unless(['module_type'], idOfNew('dcim.devicetype')) };
const physical = { type: () => '1000base-t' };
const radio = idOfNew('dcim.interface', { type: 'ieee802.11ac' });
const block = (n: number) => `${(n >> 8) & 255}.${n & 255}`;

/** Where domain rules need more of a sample than its declaration shows: by type, then by field. */
export const SAMPLE_OVERRIDES: Overrides = {
  'circuits.circuittermination': {
    termination_type: () => 'dcim.site',
    termination_id: async ({ input, create }) =>
      input.termination_type ? (await create(input.termination_type)).id : undefined,
  },
  'circuits.virtualcircuittermination': {
    interface: idOfNew('dcim.interface', { type: 'virtual' }),
  },
  'dcim.cable': { a_terminations: cableEnd, b_terminations: cableEnd },
  'dcim.consoleporttemplate': componentTemplate,
  'dcim.consoleserverporttemplate': componentTemplate,
  'dcim.device': { name: ({ n }) => `device-${n}` },
  'dcim.devicebay': {
    device: async ({ create }) => {
      const type = await create('dcim.devicetype', { subdevice_role: 'parent' });
      return (await create('dcim.device', { device_type: type.id })).id;
    },
  },
  'dcim.devicebaytemplate': {
    device_type: idOfNew('dcim.devicetype', { subdevice_role: 'parent' }),
  },
  'dcim.frontporttemplate': componentTemplate,
  'dcim.interface': physical,
  'dcim.interfacetemplate': { ...componentTemplate, ...physical },
  'dcim.module': {
    device: idOfNew('dcim.device'),
    module_bay: async ({ input, create }) =>
      (await create('dcim.modulebay', { device: input.device ?? input.device_id })).id,
  },
  'dcim.modulebaytemplate': componentTemplate,
  'dcim.poweroutlettemplate': componentTemplate,
  'dcim.powerporttemplate': componentTemplate,
  'dcim.rackreservation': { units: () => [1] },
  'dcim.rearporttemplate': componentTemplate,
  'extras.customfield': { name: ({ n }) => `field_${n}` },
  'extras.customfieldchoiceset': {
    extra_choices: unless(['base_choices'], () => [
      ['a', 'A'],
      ['b', 'B'],
    ]),
  },
  'core.datasource': { source_url: ({ n }) => `file:///srv/plinth-samples/${n}` },
  'extras.eventrule': {
    event_types: () => ['object_created'],
    action_object_type: () => 'extras.webhook',
    action_object_id: idOfNew('extras.webhook'),
  },
  'extras.imageattachment': {
    image: () => SAMPLE_IMAGE,
  },
  'extras.webhook': { payload_url: ({ n }) => `https://hooks.invalid/${n}` },
  'ipam.asnrange': { start: () => 64_512, end: () => 65_534 },
  'ipam.iprange': {
    start_address: ({ n }) => `10.${block(n)}.10/24`,
    end_address: ({ input }) => String(input.start_address).replace(/\d+\//, '200/'),
  },
  'secrets.secret': { plaintext: ({ n }) => SAMPLE_PLAINTEXT + n },
  'secrets.userkey': { public_key: () => samplePair().publicKey },
  'users.objectpermission': { actions: () => ['view'] },
  'users.user': { password: ({ n }) => `Sample-Passw0rd-${n}` },
  'virtualization.virtualmachine': {
    cluster: unless(['site', 'device'], idOfNew('virtualization.cluster')),
  },
  'vpn.ikepolicy': {
    version: () => 2,
    mode: ({ input }) => (input.version === 1 ? 'main' : undefined),
  },
  'vpn.ipsecproposal': { encryption_algorithm: () => 'aes-128-cbc' },
  'wireless.wirelesslink': { interface_a: radio, interface_b: radio },
};

for (const name of Object.keys(bundledPlugins)) {
  const file = new URL(`../../subgraphs/plugins/${name}/samples.ts`, import.meta.url);
  if (existsSync(file)) Object.assign(SAMPLE_OVERRIDES, (await import(file.pathname)).default);
}
