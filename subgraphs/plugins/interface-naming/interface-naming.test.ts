import { describe, expect, it } from 'vitest';
import { useBrowser, violations, visit } from '../../../test/browser/harness.ts';
import { usePlinth } from '../../../test/harness/index.ts';
import { render } from './template.ts';

const RULE = 'interface_name_rules.interfacenamerule';
const plinth = usePlinth();
const list = async (path) => (await plinth.rest('GET', `/api/${path}`)).body.results;
const ports = (device) => list(`dcim/interfaces/?device_id=${device}&ordering=id`);
const names = async (device) => (await ports(device)).map(({ name }) => name);
const ruleFor = (module_type, name_template, more = {}) =>
  plinth.create(RULE, { module_type, name_template, ...more });
const byPattern = (module_type_pattern, name_template, more = {}) =>
  plinth.create(RULE, { module_type_is_regex: true, module_type_pattern, name_template, ...more });
const load = (yaml) =>
  plinth.graphql(
    'mutation ($yaml: String!) { rules: interface_name_rule_import(yaml: $yaml) { id } }',
    { yaml },
  );
const apply = async ({ id }, user: any = plinth) =>
  (await user.graphql(`mutation { count: interface_name_rule_apply(id: ${id}) }`)).count;
const newDevice = async (fields = {}) => (await plinth.create('dcim.device', fields)).id;

async function optic(fields = {}) {
  const { id } = await plinth.create('dcim.moduletype', fields);
  await plinth.create('dcim.interfacetemplate', {
    module_type: id,
    name: '{module}',
    type: '25gbase-x-sfp28',
  });
  return id;
}

async function install(module_type, position, device?, module?) {
  device ??= await newDevice();
  const bay = await plinth.create('dcim.modulebay', { device, position, module });
  return plinth.create('dcim.module', { device, module_bay: bay.id, module_type });
}

const namesAfter = async (...given: Parameters<typeof install>) =>
  names((await install(...given)).device_id);

describe('templates', () => {
  it.for([
    ['7', 'xe-1/0/{bay_position}', 'xe-1/0/7'],
    ['10', 'p{({bay_position_num} - 1) // 4}', 'p2'],
    ['cage04', '{base}:{slot_num}:{parent_bay_position}', 'cage04:4:0'],
  ])('name the interface in bay %s by %s', async ([position, template, name]) => {
    const type = await optic();
    await ruleFor(type, template);
    expect(await namesAfter(type, position)).toEqual([name]);
  });

  it('calculate at the usual precedence, and round down', () => {
    expect(render('{2 + 3 * 4} {-7 // 2} {10 - 2 - 3} {{n} + 1}', { n: '08' })).toBe('14 -4 5 9');
  });

  it.for([
    'e{8 / 2}',
    'e{rack}',
    'e{slot',
    'e}',
    'e{}',
    'e{port}',
    'e{channel}',
    'e{2 ** 3}',
    'e{constructor}',
  ])('cannot be %s', async (name_template) => {
    await expect(plinth.create(RULE, { name_template })).rejects.toNameField('name_template');
  });

  it('see the bays around a module, whose parent can narrow a rule', async () => {
    const [type, card, converter] = [
      await optic(),
      await plinth.create('dcim.moduletype'),
      await plinth.create('dcim.moduletype'),
    ];
    await ruleFor(type, 'other');
    await ruleFor(type, 'Gi{slot_num}/{16 + ({parent_bay_position_num} - 1) * 4 + {sfp_slot}}', {
      parent_module_type: converter.id,
    });
    const outer = await install(card.id, '2');
    const inner = await install(converter.id, '3', outer.device_id, outer.id);
    expect(await namesAfter(type, '2', outer.device_id, inner.id)).toEqual(['Gi2/26']);
  });

  it.for([
    ['1-2', '{{slot} + 1}', 'no number'],
    ['0', '{4 // {slot}}', 'zero'],
    ['1', 'e{vc_position}', 'vc_position'],
    ['1', 'x'.repeat(65), '64'],
  ])('that fail in bay %s leave the name and say why', async ([position, template, reason]) => {
    const type = await optic();
    await ruleFor(type, template);
    const module = await install(type, position);
    expect(await names(module.device_id)).toEqual([position]);
    const [entry] = await list(
      `extras/journal-entries/?assigned_object_type=dcim.module&assigned_object_id=${module.id}`,
    );
    expect(entry.comments).toContain(reason);
  });
});

describe('rules', () => {
  it('need a valid pattern, a channel in a breakout, and a scope of their own', async () => {
    await expect(byPattern('(', 'e')).rejects.toNameField('module_type_pattern');
    await expect(plinth.create(RULE, { channel_count: 4, name_template: 'e' })).rejects.toNameField(
      'name_template',
    );
    const { module_type_id } = await plinth.create(RULE);
    await expect(
      ruleFor(module_type_id, 'e', { module_type_pattern: 'ignored' }),
    ).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  });

  it('win by naming the type, whatever the scope of a pattern', async () => {
    const [type, parent] = [
      await optic({ model: 'EXACT-1' }),
      await install((await plinth.create('dcim.moduletype')).id, '1'),
    ];
    const { device_type_id } = (await plinth.stored('dcim.device', parent.device_id))!;
    await byPattern('EXACT-.*', 'pattern', {
      parent_module_type: parent.module_type_id,
      device_type: device_type_id,
    });
    await ruleFor(type, 'exact');
    expect(await namesAfter(type, '1', parent.device_id, parent.id)).toEqual(['exact']);
  });

  it('win by the longer pattern, which must match the whole model', async () => {
    await byPattern('SFP-.*', 'short');
    await byPattern('SFP-10G-.*', 'long');
    await byPattern('SFP-10G-LR.*', 'off', { enabled: false });
    expect(await namesAfter(await optic({ model: 'SFP-10G-LR' }), '1')).toEqual(['long']);
    expect(await namesAfter(await optic({ model: 'QSFP-40G' }), '1')).toEqual(['1']);
  });

  it('are tagged when they change nothing', async () => {
    const type = await optic();
    const { id } = await ruleFor(type, '{bay_position}');
    await install(type, '7');
    await install(type, '8');
    expect(await list(`plugins/interface-name-rules/rules/?id=${id}`)).toMatchObject([
      { enabled: true, tags: [{ name: 'potentially-deprecated', color: 'ffc107' }] },
    ]);
  });
});

it('imports rules whatever their lines end in, and takes an empty value for none', async () => {
  await optic({ model: 'CR-1' });
  const { rules } = await load('- module_type: CR-1\r  description:\r  name_template: e\r');
  expect(await plinth.stored(RULE, Number(rules[0].id))).toMatchObject({
    name_template: 'e',
    description: '',
  });
  await expect(load('```yaml\n- name_template: e\n```')).rejects.toThrow(/Remove the lines/);
});

it('breaks out by an imported rule, unless a name is taken, and exports the rule as it came', async () => {
  const yaml = `- module_type_is_regex: true
  module_type_pattern: QSFP28-4X25G-.*
  device_type: LEAF-32C
  name_template: Eth{bay_position_num}/{channel}
  channel_count: 4
  channel_start: 1
`;
  const [type, device_type] = [
    await optic({ model: 'QSFP28-4X25G-SR' }),
    (await plinth.create('dcim.devicetype', { model: 'LEAF-32C' })).id,
  ];
  const earlier = await install(type, 'cage12', await newDevice({ device_type }));
  const [raw] = await ports(earlier.device_id);
  await expect(load(`${yaml}- { module_type: Missing, name_template: e }`)).rejects.toThrow(
    /Entry 2, module_type/,
  );
  const [rule] = (await load(yaml)).rules;
  expect(await plinth.graphql(`{ yaml: interface_name_rule_export(ids: [${rule.id}]) }`)).toEqual({
    yaml,
  });

  const channels = ['Eth12/1', 'Eth12/2', 'Eth12/3', 'Eth12/4'];
  expect(await namesAfter(type, 'cage12', await newDevice({ device_type }))).toEqual(channels);
  const crowded = await newDevice({ device_type });
  await plinth.create('dcim.interface', { device: crowded, name: 'Eth12/3' });
  expect(await namesAfter(type, 'cage12', crowded)).toEqual(['Eth12/3', 'cage12']);

  const renamer = await plinth.as({
    grants: { [RULE]: ['view'], 'dcim.interface': ['view', 'change'] },
  });
  await expect(apply(rule, renamer)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(await names(earlier.device_id)).toEqual(['cage12']);
  expect(await apply(rule)).toBe(4);
  expect(await ports(earlier.device_id)).toMatchObject(
    channels.map((name, place) => ({
      name,
      module: { id: earlier.id },
      ...(place === 0 && { id: raw.id }),
    })),
  );
});

it('applies a later rule once, spares manual names, and previews only what is visible', async () => {
  const type = await optic();
  const { device_id } = await install(type, '1');
  await install(type, '2', device_id);
  await plinth.update('dcim.interface', (await ports(device_id))[1].id, { name: 'mine' });
  const rule = await ruleFor(type, 'e{base}');
  const look = (user) =>
    user.graphql(
      `{ rule: interface_name_rule(id: ${rule.id}) { applicable } rows: interface_name_rule_preview(id: ${rule.id}) }`,
    );
  const nothing = { rule: { applicable: false }, rows: [] };
  expect(await look(plinth)).toMatchObject({
    rule: { applicable: true },
    rows: [{ current_name: '1', new_names: ['e1'], device: expect.any(String) }],
  });
  expect(await look(await plinth.as({ grants: { [RULE]: ['view'] } }))).toEqual(nothing);
  expect(
    (await look(await plinth.as({ grants: { [RULE]: ['view'], 'dcim.interface': ['view'] } })))
      .rows,
  ).toMatchObject([{ device: null, module: null }]);
  expect([await apply(rule), await look(plinth), await apply(rule)]).toEqual([1, nothing, 0]);
  expect(await names(device_id)).toEqual(['e1', 'mine']);
});

it('follows a device’s position in a virtual chassis, also after it left one', async () => {
  const [type, device, virtual_chassis] = [
    await optic(),
    await newDevice(),
    (await plinth.create('dcim.virtualchassis')).id,
  ];
  await plinth.create(RULE, {
    applies_to_device_interfaces: true,
    module_type_pattern: 'Te.*',
    name_template: 'Te{vc_position}/1/{port}',
  });
  await ruleFor(type, 'Hu{vc_position}/{base}:{channel}', { channel_count: 2 });
  for (const name of ['Te1/1/8', 'mgmt']) await plinth.create('dcim.interface', { device, name });
  await install(type, '5', device);
  for (const vc_position of [0, 3, null, 4]) {
    await plinth.update('dcim.device', device, {
      virtual_chassis: vc_position === null ? null : virtual_chassis,
      vc_position,
    });
    const at = vc_position ?? 3;
    expect(await names(device)).toEqual([`Te${at}/1/8`, 'mgmt', `Hu${at}/5:0`, `Hu${at}/5:1`]);
  }
});

describe('the Apply Rules page', () => {
  const browser = useBrowser(plinth);

  it('applies a rule to the chosen rows', { timeout: 120_000 }, async () => {
    const type = await optic();
    const { device_id } = await install(type, '1');
    await install(type, '2', device_id);
    await ruleFor(type, 'chosen{base}');
    const page = await browser.open();
    await visit(page, '/plugins/interface-name-rules/apply/');
    expect(await violations(page)).toEqual([]);
    await page
      .getByRole('row', { name: /chosen.*✓/ })
      .getByRole('button', { name: 'Preview' })
      .click();
    await page.getByLabel('Rename 2').uncheck();
    await page.getByRole('button', { name: 'Apply to 1 of 2' }).click();
    await page.getByText('Renamed the interfaces').waitFor();
    expect(await names(device_id)).toEqual(['chosen1', '2']);

    await visit(page, '/plugins/interface-name-rules/rules/');
    await page.getByRole('button', { name: 'YAML' }).click();
    await page.getByRole('menuitem', { name: 'Import rules' }).click();
    await page.getByRole('textbox', { name: 'YAML' }).fill('- name_template: e');
    await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await page.getByText('Entry 1, module_type').waitFor();
  });
});
