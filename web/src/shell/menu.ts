import {
  type Icon,
  IconAdjustments,
  IconAffiliate,
  IconBolt,
  IconBuilding,
  IconCloud,
  IconHistory,
  IconKey,
  IconLayoutRows,
  IconPlugConnected,
  IconPuzzle,
  IconRobot,
  IconRoute,
  IconServer,
  IconShieldLock,
  IconUsers,
  IconWifi,
} from '@tabler/icons-react';
import { allTypes, can, capitalised, findType } from '../catalog/catalog.ts';
import { features } from '../extension/registry.tsx';

export interface Destination {
  readonly label: string;
  readonly path: string;
  /** The type that it lists. */
  readonly type?: string;
}

export interface Section {
  readonly name: string;
  readonly icon: Icon;
  readonly entries: readonly Destination[];
}

/** Each app's name is followed by its types, in the order that the menu has them. */
const PLACES: readonly (readonly [string, Icon, string])[] = [
  [
    'Organisation',
    IconBuilding,
    'dcim: site location region sitegroup tenancy: tenant tenantgroup contact contactgroup contactrole contactassignment',
  ],
  ['Racks', IconLayoutRows, 'dcim: rack rackreservation racktype rackrole rackgroup'],
  [
    'Devices',
    IconServer,
    'dcim: device module virtualchassis virtualdevicecontext devicetype moduletype moduletypeprofile devicerole platform manufacturer inventoryitem inventoryitemrole modulebay devicebay',
  ],
  [
    'Connections',
    IconPlugConnected,
    'dcim: cable cablebundle interface macaddress frontport rearport consoleport consoleserverport',
  ],
  [
    'IPAM',
    IconAffiliate,
    'ipam: prefix ipaddress iprange aggregate vrf routetarget vlan vlangroup vlantranslationpolicy vlantranslationrule asn asnrange rir role fhrpgroup service servicetemplate',
  ],
  [
    'Circuits',
    IconRoute,
    'circuits: circuit circuittermination circuittype circuitgroup virtualcircuit virtualcircuittype provider provideraccount providernetwork',
  ],
  [
    'Virtualisation',
    IconCloud,
    'virtualization: virtualmachine vminterface virtualdisk virtualmachinetype cluster clustertype clustergroup',
  ],
  [
    'VPN',
    IconShieldLock,
    'vpn: tunnel tunnelgroup tunneltermination l2vpn l2vpntermination ikeproposal ikepolicy ipsecproposal ipsecpolicy ipsecprofile',
  ],
  ['Wireless', IconWifi, 'wireless: wirelesslan wirelesslangroup wirelesslink'],
  ['Power', IconBolt, 'dcim: powerpanel powerfeed powerport poweroutlet'],
  ['Secrets', IconKey, 'secrets: secret secretrole userkey'],
  [
    'Automation',
    IconRobot,
    'extras: script eventrule webhook configcontext configcontextprofile configtemplate notificationgroup core: job datasource datafile',
  ],
  [
    'Customisation',
    IconAdjustments,
    'extras: customfield customfieldchoiceset customlink graph exporttemplate savedfilter tableconfig tag imageattachment',
  ],
  ['History', IconHistory, 'core: objectchange extras: journalentry users: auditevent'],
  ['Access', IconUsers, 'users: user group objectpermission token owner ownergroup'],
];

function keysIn(listing: string): string[] {
  return [...listing.matchAll(/(\w+): ((?:\w+\b(?!:) ?)+)/g)].flatMap(([, app, names]) =>
    names!
      .trim()
      .split(' ')
      .map((name) => `${app}.${name}`),
  );
}

export function listOf(key: string): Destination[] {
  const type = findType(key);
  return type?.console_path && can('view', key)
    ? [{ label: capitalised(type.plural), path: type.console_path, type: key }]
    : [];
}

/** What the user may open. The types of an app that has no place above get a section of their own. */
export function menuSections(): Section[] {
  const sections = new Map(
    PLACES.map(([name, icon, listing]) => [
      name,
      { name, icon, entries: keysIn(listing).flatMap(listOf) },
    ]),
  );
  const add = (name: string, entries: Destination[], icon: Icon = IconPuzzle): void => {
    if (!sections.has(name)) sections.set(name, { name, icon, entries: [] });
    sections.get(name)!.entries.push(...entries);
  };
  const extra = features().flatMap(({ menu }) => menu ?? []);
  for (const { section, when, icon, ...entry } of extra)
    if (when?.() ?? true) add(section, [entry], icon);
  const placedApps = new Set(
    PLACES.flatMap(([, , listing]) => keysIn(listing)).map((key) => key.split('.')[0]),
  );
  for (const { app, key, console_path } of allTypes()) {
    if (!placedApps.has(app) && !extra.some(({ path }) => path === console_path))
      add(capitalised(app.replaceAll('_', ' ')), listOf(key));
  }
  return [...sections.values()].filter(({ entries }) => entries.length > 0);
}
