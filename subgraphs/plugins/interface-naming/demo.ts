import { type Context, createObjects, models } from 'plinth/plugin';
import { nameRule } from './rule.ts';

export async function demo(context: Context): Promise<void> {
  const manufacturer = (
    await createObjects(context, models.manufacturer, [
      { name: 'Generic optics', slug: 'generic-optics' },
    ])
  )[0]!.id;
  const [optic, breakout] = await createObjects(
    context,
    models.moduleType,
    ['SFP-10G-LR', 'QSFP28-4X25G-SR'].map((model) => ({ manufacturer, model })),
  );
  await createObjects(context, models.interfaceTemplate, [
    { module_type: optic!.id, name: '{module}', type: '10gbase-x-sfpp' },
    { module_type: breakout!.id, name: '{module}', type: '25gbase-x-sfp28' },
  ]);
  await createObjects(context, nameRule, [
    {
      module_type: optic!.id,
      name_template: 'xe-0/0/{bay_position_num}',
      description: 'Junos names for 10G optics',
    },
    {
      module_type_is_regex: true,
      module_type_pattern: 'QSFP28-4X25G-.*',
      name_template: 'Ethernet{bay_position_num}/{channel}',
      channel_count: 4,
      channel_start: 1,
    },
    {
      applies_to_device_interfaces: true,
      module_type_pattern: 'Te\\d+/1/\\d+',
      name_template: 'Te{vc_position}/1/{port}',
      description: 'Uplinks of stack members',
    },
  ]);
}
