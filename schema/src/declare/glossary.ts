import { wordsOf } from './labels.ts';
import type { Model } from './model.ts';

/** Descriptions of fields that mean the same wherever they appear. `%` stands for the type's name. */
const GLOSSARY: Readonly<Record<string, string>> = {
  name: 'The name of the %.',
  slug: 'A short name that is safe in URLs and filters.',
  description: 'One line about the %.',
  comments: 'Free notes, in Markdown.',
  status: 'Where the % stands in its life cycle.',
  color: 'The colour that marks it, as six hexadecimal digits.',
  tenant: 'The tenant that the % is dedicated to.',
  owner: 'The people who are responsible for it.',
  parent: 'The % that this one belongs under.',
  label: 'The text that is printed on it.',
  type: 'The kind of % that it is.',
  role: 'What the % is for.',
  group: 'The group that the % belongs to.',
  groups: 'The groups that the % belongs to.',
  user: 'The user that the % belongs to.',
  users: 'The users that it includes.',
  user_groups: 'The groups whose users it includes.',
  enabled: 'Whether it is switched on.',
  weight: 'Its place in lists, where the lower comes first.',
  created: 'When it was created.',
  last_updated: 'When it was last changed.',
  object_types: 'The types of object that it applies to.',
  scope: 'The place that the % belongs to.',
  region: 'The region that the % is in.',
  site_group: 'The group of sites that the % is in.',
  site: 'The site that the % is at.',
  location: 'The part of the site that the % is in.',
  rack: 'The rack that the % is in.',
  facility: 'What the operator of the facility calls it.',
  manufacturer: 'The company that makes it.',
  model: 'The name that the manufacturer gives it.',
  part_number: 'The number to order it by.',
  part_id: 'The number that the manufacturer gives the part.',
  serial: 'Its serial number.',
  asset_tag: 'A unique mark by which you track it.',
  airflow: 'The direction in which cooling air moves through it.',
  form_factor: 'How it is built: as a frame or a cabinet, standing or on a wall.',
  device: 'The device that the % belongs to.',
  virtual_machine: 'The virtual machine that the % belongs to.',
  platform: 'The software that it runs.',
  default_platform: 'The platform that new objects of this type get.',
  config_template: 'The template that renders the configuration.',
  primary_ip4: 'The IPv4 address to reach it at.',
  primary_ip6: 'The IPv6 address to reach it at.',
  mtu: 'The largest packet that it carries, in bytes.',
  mode: 'How it treats 802.1Q VLAN tags.',
  mgmt_only: 'Whether it is for out-of-band management alone.',
  bridge: 'The interface that it is bridged to.',
  untagged_vlan: 'The VLAN of frames without a tag.',
  tagged_vlans: 'The VLANs that it carries with a tag.',
  qinq_svlan: 'The service VLAN that it wraps traffic in.',
  vlan_translation_policy: 'The rules by which it rewrites VLAN numbers.',
  poe_mode: 'Whether it supplies or draws power over Ethernet.',
  poe_type: 'Its standard of power over Ethernet.',
  rf_role: 'Whether it is an access point or a station.',
  ssid: 'The network name that stations see.',
  maximum_draw: 'The most power that it draws, in watts.',
  allocated_draw: 'The power that is planned for it, in watts.',
  power_port: 'The inlet that feeds it.',
  feed_leg: 'The phase of a three-phase feed that it is on.',
  front_port_position: 'The position on the front port.',
  rear_port_position: 'The position on the rear port.',
  vrf: 'The VRF that it is in; the global table if none.',
  rir: 'The registry that handed it out.',
  mark_utilized: 'Treats it as completely used.',
  import_targets: 'The route targets whose routes it takes in.',
  export_targets: 'The route targets that its routes are marked with.',
  cid: 'What the provider calls it.',
  provider_account: 'The account that it is billed to.',
  proposals: 'The sets of algorithms that it offers.',
  encryption_algorithm: 'The cipher that keeps the traffic secret.',
  authentication_algorithm: 'The algorithm that shows tampering.',
};

/** The declared description, or else the one that the field's name and role imply. */
export function describeField(model: Model, name: string): string {
  const field = model.fields.get(name);
  const relation = model.relations.get(name);
  const written =
    field?.description ?? relation?.description ?? GLOSSARY[name]?.replace('%', model.name);
  if (written) return written;
  if (field?.role === 'tally' && !field.sumOf) {
    return `How many ${wordsOf(field.path.split('__').at(-1) ?? '')} of this ${model.name} you may view.`;
  }
  return `The ${wordsOf(name)} of the ${model.name}.`;
}
