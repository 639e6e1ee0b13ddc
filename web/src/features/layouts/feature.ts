import type { Drafts, Feature, FormSection } from '@console';

const sections = (on: string[], layout: Record<string, string>): FormSection[] =>
  Object.entries(layout).map(([heading, names]) => ({ on, heading, fields: names.split(' ') }));

const where = (field: string, pattern: RegExp) => (drafts: Drafts) =>
  pattern.test(String(drafts[field]));

const shownWhen = (when: FormSection['when'], some: FormSection[]): FormSection[] =>
  some.map((section) => ({ ...section, when }));

const CUSTOM_FIELD = ['extras.customfield'];
const SYNCED = [
  'extras.configcontext',
  'extras.configcontextprofile',
  'extras.configtemplate',
  'extras.exporttemplate',
];

const formSections = [
  ...sections(['dcim.site'], {
    Site: 'name slug status facility region group tenant asns description tags',
    Address: 'physical_address shipping_address time_zone latitude longitude',
  }),
  ...sections(['dcim.rack'], {
    Rack: 'name status site location group role tenant facility_id rack_type u_height utilization power_utilization description tags',
    Hardware:
      'form_factor width starting_unit desc_units airflow mounting_depth serial asset_tag outer_width outer_height outer_depth outer_unit weight max_weight weight_unit',
  }),
  ...sections(['dcim.device'], {
    Device: 'name status device_type role platform tenant description tags',
    Place: 'site location rack parent_device parent_bay position face cluster latitude longitude',
    Management: 'primary_ip primary_ip4 primary_ip6 oob_ip config_template',
    Hardware: 'serial asset_tag airflow',
    'Virtual chassis': 'virtual_chassis vc_master_for vc_position vc_priority',
  }),
  ...sections(['dcim.devicetype'], {
    'Device type': 'manufacturer model slug part_number default_platform description tags',
    Chassis:
      'u_height subdevice_role is_full_depth exclude_from_utilization weight weight_unit airflow',
    Images: 'front_image rear_image',
  }),
  ...sections(['dcim.interface'], {
    Interface:
      'name device type label enabled mgmt_only cable connected_endpoints description tags',
    'VLANs and routing': 'mode untagged_vlan tagged_vlans qinq_svlan vlan_translation_policy vrf',
    Link: 'speed duplex mtu primary_mac_address mac_address wwn mark_connected poe_mode poe_type',
    'Part of': 'lag parent bridge module vdcs site location rack',
  }),
  ...shownWhen(
    where('type', /^(ieee802|other-wireless)/),
    sections(['dcim.interface'], {
      Wireless:
        'rf_role rf_channel rf_channel_frequency rf_channel_width tx_power wireless_lans wireless_link',
    }),
  ),
  ...sections(['dcim.frontport'], {
    'Front port': 'name device type positions rear_ports label color description tags',
  }),
  ...sections(['secrets.secret'], { Secret: 'role name assigned_object plaintext tags' }),
  ...sections(['dcim.cable'], {
    Cable:
      'a_terminations b_terminations status type label color length length_unit tenant description tags',
  }),
  ...sections(['dcim.powerfeed'], {
    'Power feed': 'name power_panel rack status type tenant description tags',
    Supply: 'supply phase voltage amperage max_utilization available_power utilization',
  }),
  ...sections(['ipam.prefix'], {
    Prefix:
      'prefix status vrf role scope vlan tenant utilization is_pool mark_utilized description tags',
  }),
  ...sections(['ipam.ipaddress'], {
    'IP address':
      'address status vrf role assigned_object is_primary is_oob dns_name tenant description tags',
  }),
  ...sections(['dcim.macaddress'], {
    'MAC address': 'mac_address description assigned_object is_primary tags',
  }),
  ...sections(['ipam.vlan'], {
    VLAN: 'vid name group site status role tenant description tags',
  }),
  ...sections(['circuits.circuit'], {
    Circuit: 'cid status provider provider_account type tenant description tags',
    Service: 'commit_rate install_date termination_date distance distance_unit',
  }),
  ...sections(['virtualization.virtualmachine'], {
    'Virtual machine': 'name status virtual_machine_type role platform tenant description tags',
    Host: 'cluster site device start_on_boot',
    Resources: 'vcpus memory disk',
    Management: 'primary_ip primary_ip4 primary_ip6 config_template serial',
  }),
  ...sections(['users.user'], {
    User: 'username email first_name last_name password',
    Access: 'groups object_permissions is_active is_admin is_superuser',
  }),
  ...sections(['users.objectpermission'], {
    Permission: 'name description users groups enabled',
    Grants: 'object_types actions constraints',
  }),
  ...sections(['extras.webhook'], {
    Webhook: 'name description tags',
    Request: 'payload_url http_method http_content_type secret additional_headers body_template',
    TLS: 'ssl_verification ca_file_path',
  }),
  ...sections(['extras.eventrule'], {
    'Event rule': 'name description tags enabled',
    When: 'object_types event_types conditions',
    Then: 'action_type action_object action_data',
  }),
  ...sections(['extras.configcontext'], {
    'Config context': 'name weight profile description is_active data',
    'Applies to':
      'regions site_groups sites locations device_types roles platforms cluster_types cluster_groups clusters tenant_groups tenants tags',
  }),
  ...sections(['extras.configtemplate', 'extras.exporttemplate'], {
    Template: 'name description object_types tags template_code',
    Download: 'file_name file_extension mime_type as_attachment',
  }),
  ...sections(['extras.customfield'], {
    'Custom field': 'name label object_types type group_name description required unique default',
  }),
  ...shownWhen(where('type', /select$/), sections(CUSTOM_FIELD, { Choices: 'choice_set' })),
  ...shownWhen(
    where('type', /object$/),
    sections(CUSTOM_FIELD, { Target: 'related_object_type related_object_filter' }),
  ),
  ...shownWhen(
    where('type', /^(integer|decimal)$/),
    sections(CUSTOM_FIELD, { Bounds: 'validation_minimum validation_maximum' }),
  ),
  ...shownWhen(
    where('type', /^(text|longtext|url)$/),
    sections(CUSTOM_FIELD, { Pattern: 'validation_regex' }),
  ),
  ...shownWhen(where('type', /^json$/), sections(CUSTOM_FIELD, { Schema: 'validation_schema' })),
  ...sections(SYNCED, {
    'Synchronised from': 'data_source data_file data_path auto_sync_enabled data_synced',
  }).map((section) => ({ ...section, order: 200 })),
];

export default {
  formSections,
  controls: [
    { on: ['users.user'], field: 'date_joined' },
    { on: ['ipam.service'], field: 'name', component: () => import('./service-name.tsx') },
    { on: ['extras.eventrule'], field: 'action_type' },
    {
      on: ['extras.eventrule'],
      field: 'action_object',
      component: () => import('./action-control.tsx'),
    },
  ],
} satisfies Feature;
