import { prepare, rule, type WriteHook } from '@plinth/kit';
import {
  device,
  deviceInterface,
  interfaceTemplate,
  virtualDeviceContext,
  vlan,
} from '@plinth/schema/models';
import { isVirtual, isWireless } from './interface-types.ts';

const RADIO_FIELDS = ['rf_role', 'rf_channel', 'rf_channel_frequency', 'rf_channel_width'];

const interfacesSuitTheirType = rule(
  [deviceInterface.key, interfaceTemplate.key],
  (ports, { changed, refuse }) => {
    for (const port of ports) {
      const check = (field: string, wrong: unknown, message: string, ...more: string[]): void => {
        if (wrong && changed(port, 'type', field, ...more)) refuse(port, field, message);
      };
      const virtual = isVirtual(port.type);
      check(
        'type',
        (virtual || isWireless(port.type)) && port.cable_id,
        'It has a cable, so it must stay a wired, physical interface.',
      );
      check(
        'type',
        !isWireless(port.type) && port.wireless_link_id,
        'It has a wireless link, so it must stay wireless.',
      );
      for (const field of ['mark_connected', 'poe_mode', 'poe_type'])
        check(field, virtual && port[field], 'A virtual interface cannot have this.');
      check(
        'lag',
        port.type === 'virtual' && port.lag_id,
        'A virtual interface cannot join a LAG.',
      );
      check(
        'parent',
        port.type !== 'virtual' && port.parent_id,
        'Only a virtual interface has a parent.',
      );
      check(
        'poe_type',
        port.poe_type && !port.poe_mode,
        'A PoE type needs a PoE mode.',
        'poe_mode',
      );
      for (const field of RADIO_FIELDS)
        check(field, port[field] && !isWireless(port.type), 'Only a wireless interface has this.');
      for (const link of ['parent', 'bridge', 'lag'])
        check(link, port[`${link}_id`] === port.id, 'It cannot lead to the interface itself.');
    }
  },
);

/** A channel's value ends in its frequency and its width: `5g-36-5180-20`. */
const channelsGiveFrequencyAndWidth = prepare(
  deviceInterface,
  (ports, { changed, input, refuse }) => {
    for (const port of ports) {
      if (!port.rf_channel || !isWireless(port.type)) continue;
      const [frequency, width] = port.rf_channel.split('-').slice(-2).map(Number);
      for (const [field, value] of [
        ['rf_channel_frequency', frequency!],
        ['rf_channel_width', width!],
      ] as const) {
        if (
          port[field] &&
          port[field] !== value &&
          input(port)[field] !== undefined &&
          changed(port, field)
        )
          refuse(
            port,
            field,
            `The channel has ${value} here. Clear the channel to give another value.`,
          );
        else port[field] = value;
      }
    }
  },
);

const relatedInterfacesAreNearby = rule(
  deviceInterface,
  async (ports, { changed, load, refuse }) => {
    const links = ports.flatMap((port) =>
      (['parent', 'bridge', 'lag'] as const)
        .map((link) => ({ port, link, id: port[`${link}_id`] }))
        .filter(({ link, id }) => id && id !== port.id && changed(port, link)),
    );
    const targets = await load(
      deviceInterface,
      links.map(({ id }) => id),
    );
    const devices = await load(
      device,
      links.flatMap(({ port, id }) => [port.device_id, targets.get(id!)!.device_id]),
    );
    for (const { port, link, id } of links) {
      const target = targets.get(id!)!;
      const [own, other] = [port, target].map(
        (one) => devices.get(one.device_id)!.virtual_chassis_id,
      );
      if (target.device_id !== port.device_id && (!own || own !== other))
        refuse(port, link, 'That interface is neither on this device nor in its virtual chassis.');
      else if (link === 'lag' && target.type !== 'lag')
        refuse(port, link, 'That interface is not a LAG.');
      else if (link !== 'bridge' && target[`${link}_id`] === port.id)
        refuse(port, link, 'That would make a loop.');
    }
  },
);

const vlansSuitTheMode = rule(deviceInterface, async (ports, { changed, load, refuse }) => {
  const switched = ports.filter(
    (port) =>
      (port.untagged_vlan_id ?? port.qinq_svlan_id ?? port.tagged_vlans?.[0]) &&
      changed(port, 'mode', 'untagged_vlan', 'tagged_vlans', 'qinq_svlan'),
  );
  const vlans = await load(
    vlan,
    switched.flatMap((port) => [port.untagged_vlan_id, ...port.tagged_vlans!]),
  );
  const devices = await load(
    device,
    switched.map((port) => port.device_id),
  );
  for (const port of switched) {
    const { mode, untagged_vlan_id: untagged, tagged_vlans: tagged = [] } = port;
    const siteId = devices.get(port.device_id)!.site_id;
    const isForeign = (id: number): boolean => (vlans.get(id)!.site_id ?? siteId) !== siteId;
    if (untagged && !mode) refuse(port, 'untagged_vlan', 'An untagged VLAN needs an 802.1Q mode.');
    else if (untagged && isForeign(untagged))
      refuse(port, 'untagged_vlan', 'That VLAN belongs to another site.');
    if (tagged.length > 0 && mode !== 'tagged' && mode !== 'q-in-q')
      refuse(port, 'tagged_vlans', 'Tagged VLANs need the mode "tagged" or "q-in-q".');
    else if (tagged.some(isForeign))
      refuse(port, 'tagged_vlans', 'One of those VLANs belongs to another site.');
    if (port.qinq_svlan_id && mode !== 'q-in-q')
      refuse(port, 'qinq_svlan', 'A service VLAN needs the mode "q-in-q".');
  }
});

const contextsAreOfTheSameDevice = rule(
  deviceInterface,
  async (ports, { changed, load, refuse }) => {
    const shared = ports.filter((port) => port.vdcs?.length && changed(port, 'vdcs'));
    const contexts = await load(
      virtualDeviceContext,
      shared.flatMap((port) => port.vdcs!),
    );
    for (const port of shared) {
      if (port.vdcs!.some((id) => contexts.get(id)!.device_id !== port.device_id))
        refuse(port, 'vdcs', 'One of those contexts belongs to another device.');
    }
  },
);

export const interfaceHooks: WriteHook[] = [
  channelsGiveFrequencyAndWidth,
  interfacesSuitTheirType,
  relatedInterfacesAreNearby,
  vlansSuitTheMode,
  contextsAreOfTheSameDevice,
];
