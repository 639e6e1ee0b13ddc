import { numbers, twoDigits } from './workshop.ts';

export interface SitePlan {
  readonly name: string;
  /** Starts the names of its devices. */
  readonly code: string;
  readonly kind: 'Data centres' | 'Offices';
  readonly region: string;
  /** The second octet of its addresses. */
  readonly number: number;
  readonly facts: {
    readonly time_zone: string;
    readonly latitude: number;
    readonly longitude: number;
  };
}

export interface DevicePlan {
  readonly name: string;
  readonly role: Role;
  readonly rack: string;
  /** A power strip takes no unit. */
  readonly position?: number;
}

export type Role =
  | 'Router'
  | 'Spine switch'
  | 'Leaf switch'
  | 'Access switch'
  | 'Server'
  | 'Fibre panel'
  | 'Power strip';

export const REGIONS: Readonly<Record<string, readonly string[]>> = {
  Europe: ['Germany', 'Netherlands', 'Norway'],
  'North America': ['Canada', 'United States'],
};

const SITE_TABLE = [
  ['Amsterdam', 'ams', 'Data centres', 'Netherlands', 'Europe/Amsterdam', 52.3676, 4.9041],
  ['Chicago', 'chi', 'Data centres', 'United States', 'America/Chicago', 41.8781, -87.6298],
  ['Hamburg', 'ham', 'Offices', 'Germany', 'Europe/Berlin', 53.5511, 9.9937],
  ['Oslo', 'osl', 'Offices', 'Norway', 'Europe/Oslo', 59.9139, 10.7522],
  ['Halifax', 'hfx', 'Offices', 'Canada', 'America/Halifax', 44.6488, -63.5752],
  ['Seattle', 'sea', 'Offices', 'United States', 'America/Los_Angeles', 47.6062, -122.3321],
] as const;

export const SITES: readonly SitePlan[] = SITE_TABLE.map(
  ([name, code, kind, region, time_zone, latitude, longitude], at) => ({
    ...{ name, code, kind, region, number: (at + 1) * 10 },
    facts: { time_zone, latitude, longitude },
  }),
);

export const TENANTS = ['Corporate IT', 'Freight Tracking', 'Customs Services'] as const;

export const SERVER_RACKS = 3;
export const SERVERS_PER_RACK = 6;

export const isDataCentre = ({ kind }: SitePlan): boolean => kind === 'Data centres';

/** Rack 1 holds the network; a data centre's servers are in the racks after it. */
export function racksOf(site: SitePlan): string[] {
  const count = isDataCentre(site) ? 1 + SERVER_RACKS : 1;
  return numbers(count).map((number) => `${site.code.toUpperCase()}-R${twoDigits(number)}`);
}

export function nameAt({ code }: SitePlan, what: string, number: number): string {
  return `${code}-${what}${twoDigits(number)}`;
}

export function devicesOf(site: SitePlan): DevicePlan[] {
  const racks = racksOf(site);
  const counts = new Map<string, number>();
  const place = (
    rack: string,
    role: Role,
    what: string,
    positions: (number | undefined)[],
  ): DevicePlan[] =>
    positions.map((position) => {
      counts.set(what, (counts.get(what) ?? 0) + 1);
      return { name: nameAt(site, what, counts.get(what)!), role, rack, position };
    });
  const [network, ...others] = racks as [string, ...string[]];
  const strips = racks.flatMap((rack) => place(rack, 'Power strip', 'pdu', [undefined, undefined]));
  if (!isDataCentre(site))
    return [
      ...place(network, 'Router', 'rtr', [22]),
      ...place(network, 'Access switch', 'acc', [19, 17]),
      ...strips,
    ];
  return [
    ...place(
      network,
      'Fibre panel',
      'core-pp',
      numbers(SERVER_RACKS).map((at) => 43 - at),
    ),
    ...place(network, 'Router', 'rtr', [37, 35]),
    ...place(network, 'Spine switch', 'spine', [31, 29]),
    ...others.flatMap((rack) => [
      ...place(rack, 'Fibre panel', 'pp', [42]),
      ...place(rack, 'Leaf switch', 'leaf', [40, 39]),
      ...place(
        rack,
        'Server',
        'srv',
        numbers(SERVERS_PER_RACK).map((at) => at * 2 + 1),
      ),
    ]),
    ...strips,
  ];
}
