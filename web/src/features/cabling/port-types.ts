/** Where a path starts and ends. */
export const ENDPOINTS: readonly string[] = [
  'dcim.interface',
  'dcim.consoleport',
  'dcim.consoleserverport',
  'dcim.powerport',
  'dcim.poweroutlet',
  'dcim.powerfeed',
];

/** What a path runs through. */
export const PASSAGES: readonly string[] = [
  'dcim.frontport',
  'dcim.rearport',
  'circuits.circuittermination',
];

export const PORTS: readonly string[] = [...ENDPOINTS, ...PASSAGES];

/** What each is most often plugged into, where that is not an interface. */
export const USUAL_PEERS: Readonly<Record<string, string>> = {
  'dcim.consoleport': 'dcim.consoleserverport',
  'dcim.consoleserverport': 'dcim.consoleport',
  'dcim.powerport': 'dcim.poweroutlet',
  'dcim.poweroutlet': 'dcim.powerport',
  'dcim.powerfeed': 'dcim.powerport',
  'dcim.rearport': 'dcim.rearport',
};
