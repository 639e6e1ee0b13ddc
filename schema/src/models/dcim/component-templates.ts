import { by, count, link, type LinkField, text } from '../../declare/index.ts';
import { withNote } from '../common/display.ts';
import { trackedFeatures } from '../common/features.ts';

/** What the templates share from which a new device or module gets its parts. */

export const templateFields = {
  name: text({
    required: true,
    max: 64,
    natural: true,
    description:
      'The name that the part gets. `{module}` stands for the position of the module bay.',
  }),
  label: text({ max: 64 }),
  description: text({ max: 200 }),
};

export function onDeviceType(reverse: string): { device_type: LinkField<number> } {
  return { device_type: link('dcim.devicetype', { required: true, onDelete: 'cascade', reverse }) };
}

export function onDeviceOrModuleType(
  reverse: string,
): Record<'device_type' | 'module_type', LinkField> {
  return {
    device_type: link('dcim.devicetype', { onDelete: 'cascade', reverse }),
    module_type: link('dcim.moduletype', { onDelete: 'cascade', reverse }),
  };
}

export const templateTraits = {
  features: trackedFeatures,
  display: withNote('name', 'label'),
  ordering: ['device_type', 'module_type', 'name'],
  unique: [
    ['device_type', 'name'],
    ['module_type', 'name'],
  ],
  changesRelateTo: 'device_type',
};

/** The spellings that the community's device type importer sends. */
export const deviceTypeAlias = { devicetype_id: by('device_type') };
export const typeAliases = { ...deviceTypeAlias, moduletype_id: by('module_type') };

export const templateCounts = {
  console_port_template_count: count('consoleporttemplates'),
  console_server_port_template_count: count('consoleserverporttemplates'),
  power_port_template_count: count('powerporttemplates'),
  power_outlet_template_count: count('poweroutlettemplates'),
  interface_template_count: count('interfacetemplates'),
  front_port_template_count: count('frontporttemplates'),
  rear_port_template_count: count('rearporttemplates'),
  module_bay_template_count: count('modulebaytemplates'),
};
