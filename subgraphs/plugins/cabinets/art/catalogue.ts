export interface Art {
  readonly key: string;
  readonly label: string;
  readonly category: string;
  /** Its usual size, in millimetres. It can be drawn at any other. */
  readonly width: number;
  readonly height: number;
  /** Bands along its longer side, each of some of one part, as in `led:4`. */
  readonly bands: string;
}

type Entry = readonly [label: string, width: number, height: number, bands: string];

const CATEGORIES: Readonly<Record<string, readonly Entry[]>> = {
  'Modular relays': [
    ['Relay supply module', 30, 130, 'led:2 toggle terminal:6 vent:4'],
    ['Relay processor module', 30, 130, 'led:4 rj45:2 serial sfp:2'],
    ['Relay binary module', 30, 130, 'led:8 terminal:20'],
    ['Relay current module', 30, 130, 'led:2 screw:12'],
  ],
  'Feeder relays': [
    ['Feeder relay', 130, 177, 'lcd led:8 key:8 rj45'],
    ['Overcurrent relay', 100, 160, 'lcd led:4 key:4'],
    ['Motor relay', 100, 160, 'lcd dial:2 led:6 key:3'],
    ['Voltage relay', 72, 110, 'led:3 dial:3 terminal:6'],
  ],
  'Transmission relays': [
    ['Distance relay', 330, 132, 'led:16 lcd key:9 serial'],
    ['Differential relay', 330, 132, 'led:24 lcd key:6 sfp:2'],
    ['Busbar protection relay', 440, 132, 'led:32 lcd lcd key:12'],
    ['Bay controller', 220, 266, 'lcd lcd led:16 key:10'],
  ],
  'Process bus relays': [
    ['Merging unit', 200, 130, 'led:8 screw:16 lc:4'],
    ['Switchgear unit', 200, 130, 'led:16 terminal:32 lc:2'],
    ['Station clock', 220, 44, 'lcd led:4 coax:4 rj45:2'],
    ['Test block', 50, 177, 'screw:2 fuse:8 screw:2'],
  ],
  'Rack RTUs': [
    ['RTU supply card', 40, 128, 'screw led:3 toggle vent:5 handle'],
    ['RTU processor card', 40, 128, 'screw led:4 rj45:2 serial handle'],
    ['RTU input card', 20, 128, 'screw led:16 terminal:6 handle'],
    ['RTU output card', 20, 128, 'screw led:8 key:2 terminal:6 handle'],
  ],
  'Rail RTUs': [
    ['Rail RTU base', 105, 90, 'terminal:12 led:6 rj45:2 serial'],
    ['Rail RTU inputs', 52, 90, 'terminal:8 led:16 terminal:8'],
    ['Rail RTU outputs', 52, 90, 'terminal:8 led:8 key:2 terminal:8'],
    ['Rail RTU modem', 35, 90, 'coax:2 led:4 rj45 terminal:3'],
  ],
  'Compact RTUs': [
    ['Compact RTU', 160, 110, 'terminal:16 lcd led:8 rj45:2'],
    ['Pole-top RTU', 140, 180, 'coax:2 led:8 key:4 terminal:16'],
    ['Fault indicator', 96, 48, 'led:3 lcd key:2'],
    ['Telemetry logger', 70, 110, 'coax lcd key:2 terminal:8'],
  ],
  'Gateway RTUs': [
    ['Protocol gateway', 52, 120, 'led:4 rj45:2 serial:2 terminal:4'],
    ['Serial server', 220, 44, 'led:4 serial:4 rj45'],
    ['Data concentrator', 440, 44, 'led:8 serial:6 rj45:4 sfp:2'],
    ['Station computer', 240, 160, 'vent:12 key rj45:4 serial:2 vent:12'],
  ],
  'PLC and fieldbus I/O': [
    ['PLC supply', 50, 128, 'led:2 toggle vent:6 terminal:4'],
    ['PLC processor', 60, 128, 'lcd led:4 key:4 rj45:2'],
    ['PLC digital module', 30, 128, 'led:16 terminal:16'],
    ['Fieldbus coupler', 52, 90, 'led:4 rj45:2 dial:2 terminal:6'],
    ['Fieldbus slice', 12, 90, 'led:4 terminal:6'],
  ],
  'DIN devices': [
    ['Circuit breaker', 18, 90, 'screw toggle screw'],
    ['Three-pole breaker', 53, 90, 'screw:3 toggle:3 screw:3'],
    ['Contactor', 45, 90, 'screw:4 key screw:4'],
    ['Interface relay', 18, 90, 'terminal:2 led key terminal:2'],
    ['Rail power supply', 70, 90, 'terminal:6 led:2 vent:6 terminal:4'],
    ['Terminal block', 8, 90, 'screw blank screw'],
    ['Safety relay', 45, 100, 'terminal:8 led:4 dial terminal:8'],
    ['Energy meter', 70, 90, 'screw:4 lcd key:3 screw:4'],
  ],
  'Host chassis': [
    ['Rail shelf', 440, 88, 'handle vent:24 handle'],
    ['Card cage', 440, 132, 'screw:2 handle:10 screw:2'],
    ['Wall box', 200, 300, 'screw:2 blank key blank screw:2'],
    ['Drive', 120, 260, 'vent:8 lcd key:6 dial terminal:8'],
    ['Motor starter bucket', 300, 150, 'handle led:3 key:2 dial'],
  ],
  Transceivers: [
    ['Duplex optic', 14, 9, 'lc'],
    ['Copper transceiver', 14, 13, 'rj45'],
    ['Multiplexer cassette', 50, 128, 'screw lc:9 screw'],
    ['Fibre cassette', 70, 40, 'lc:6'],
  ],
  'Switches and routers': [
    ['Rail switch', 70, 90, 'terminal:4 led:4 blank blank'],
    ['Unmanaged switch', 35, 110, 'led:2 rj45:5'],
    ['Rack switch', 440, 44, 'led:4 rj45:24 sfp:4'],
    ['Cellular router', 45, 110, 'coax:2 led:4 rj45:2 terminal:2'],
  ],
  'Busbar parts': [
    ['Fuse switch', 54, 120, 'screw:3 fuse:3 handle'],
    ['Busbar adapter', 45, 120, 'screw:3 blank terminal:3'],
    ['Incoming terminal', 80, 120, 'screw:3 blank screw:3'],
    ['Surge arrester', 72, 90, 'screw:4 fuse:4 led:4'],
  ],
  'Cable management': [
    ['Slotted duct', 300, 40, 'vent:30'],
    ['Ring panel', 440, 44, 'screw handle:5 screw'],
    ['Gland plate', 200, 60, 'coax:8'],
    ['Blanking plate', 40, 128, 'screw blank blank screw'],
  ],
};

export const slugOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]+/g, '-');

export const ART: readonly Art[] = Object.entries(CATEGORIES).flatMap(([category, entries]) =>
  entries.map(([label, width, height, bands]) => ({
    key: slugOf(label),
    label,
    category,
    width,
    height,
    bands,
  })),
);

export const findArt = (key: string | undefined): Art | undefined =>
  ART.find((art) => art.key === key);
