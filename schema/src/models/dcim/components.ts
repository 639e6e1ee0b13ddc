import {
  by,
  byLink,
  flag,
  type GraphqlFilter,
  having,
  link,
  type LinkField,
  type ParamFilter,
  text,
  via,
} from '../../declare/index.ts';
import { withNote } from '../common/display.ts';
import { standardFeatures } from '../common/features.ts';
import { spacedAliases } from '../common/graphql.ts';
import { siteFilters } from '../common/places.ts';

/** What the ports, bays and other parts of a device share. */

export const labelledFields = {
  name: text({ required: true, max: 64, natural: true, searchWeight: 100 }),
  label: text({ max: 64, searchWeight: 200 }),
  description: text({ max: 200, searchWeight: 500 }),
};

export const componentFields = {
  ...labelledFields,
  owner: link('users.owner'),
  site: via('device__site'),
  location: via('device__location'),
  rack: via('device__rack'),
};

export function onDevice(reverse: string): { device: LinkField<number> } {
  return { device: link('dcim.device', { required: true, onDelete: 'cascade', reverse }) };
}

/** For a part that belongs to the device itself or to a module in it. */
export function onDeviceOrModule(reverse: string): {
  device: LinkField<number>;
  module: LinkField;
} {
  return {
    ...onDevice(reverse),
    module: link('dcim.module', {
      onDelete: 'cascade',
      reverse,
      narrowBy: { device_id: 'device' },
      description: 'The module that brought it, if any.',
    }),
  };
}

export const componentTraits = {
  features: standardFeatures,
  display: withNote('name', 'label'),
  ordering: ['device', 'name'],
  unique: [['device', 'name']],
  changesRelateTo: 'device',
};

export const componentFilters = {
  ...siteFilters('device__site'),
  ...byLink('location', 'device__location'),
  ...byLink('device_type', 'device__device_type', 'model'),
  ...byLink('device_role', 'device__role'),
  ...byLink('virtual_chassis', 'device__virtual_chassis', 'name'),
  ...byLink('tenant', 'device__tenant'),
  device_status: by('device__status'),
};

export const PORTS = [
  'dcim.consoleport',
  'dcim.consoleserverport',
  'dcim.frontport',
  'dcim.interface',
  'dcim.poweroutlet',
  'dcim.powerport',
  'dcim.rearport',
] as const;

const PARTS = [
  'console_port',
  'console_server_port',
  'power_port',
  'power_outlet',
  'interface',
  'module_bay',
];

/** GraphQL's names for the filters on the parts of a device or module, or of its type. */
export function partAliases(suffix: 's' | '_templates'): Record<string, GraphqlFilter> {
  return spacedAliases(...[...PARTS, 'front_port', 'rear_port'].map((part) => part + suffix));
}

/** Filters by the kinds of part that a device has. `suffix` is `templates` for a type's. */
export function partFilters(suffix: 's' | 'templates'): Record<string, ParamFilter> {
  return {
    ...Object.fromEntries(
      PARTS.map((part) => [`${part}s`, having(`${part.replaceAll('_', '')}${suffix}`)]),
    ),
    pass_through_ports: flag(
      { [`frontport${suffix}__isnull`]: false, [`rearport${suffix}__isnull`]: false },
      'Whether it has front and rear ports.',
    ),
  };
}
