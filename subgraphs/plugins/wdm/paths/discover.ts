import { groupBy } from 'plinth/plugin';
import type { Channel, LinePort, Node } from '../models.ts';
import type { Span, Stop } from './spans.ts';

export interface Network {
  readonly nodes: ReadonlyMap<number, Node>;
  /** By node. */
  readonly lines: ReadonlyMap<number, readonly LinePort[]>;
  readonly spans: ReadonlyMap<number, Span>;
  readonly maxCables: number;
}

export interface Route {
  readonly channels: readonly Channel[];
  readonly segments: Stop[][];
  readonly is_complete: boolean;
  readonly is_active: boolean;
  readonly is_valid: boolean;
}

/** From one channel to the next of the same wavelength. */
interface Leg {
  readonly channel: Channel;
  readonly spans: readonly Span[];
}

const hasClient = (channel: Channel): boolean =>
  !!(channel.mux_front_port_id ?? channel.demux_front_port_id);

/** The ports by which light that came in at `arrival` can go on. Only an amplifier sends it on by the same side. */
function exits({ lines, nodes }: Network, arrival: LinePort): LinePort[] {
  const sending = lines
    .get(arrival.wdm_node_id)!
    .filter(({ id, role }) => role !== 'rx' && id !== arrival.id);
  const across = sending.filter(({ direction }) => direction !== arrival.direction);
  return across.length === 0 && nodes.get(arrival.wdm_node_id)!.node_type === 'amplifier'
    ? sending
    : across;
}

function legFrom(
  network: Network,
  carriers: ReadonlyMap<number, Channel>,
  start: LinePort,
): Leg | undefined {
  const spans: Span[] = [];
  let span = network.spans.get(start.id);
  while (span && !spans.includes(span)) {
    spans.push(span);
    const channel = carriers.get(span.to.wdm_node_id);
    if (channel) return { channel, spans };
    span = exits(network, span.to)
      .map(({ id }) => network.spans.get(id))
      .find(Boolean);
  }
  return undefined;
}

function routeOf(
  network: Network,
  legs: ReadonlyMap<number, Leg | undefined>,
  start: Channel,
  first: Leg,
): Route | undefined {
  const [channels, taken] = [[start], [] as Leg[]];
  for (let leg: Leg | undefined = first; leg;) {
    if (channels.includes(leg.channel)) return undefined;
    channels.push(leg.channel);
    taken.push(leg);
    const onward: Leg[] = hasClient(leg.channel)
      ? []
      : exits(network, leg.spans.at(-1)!.to).flatMap(({ id }) => legs.get(id) ?? []);
    leg =
      onward.find(({ channel }) => !channels.includes(channel)) ??
      onward.find(({ channel }) => channel !== channels.at(-2));
  }
  const spans = taken.flatMap((leg) => leg.spans);
  if (spans.reduce((sum, { cables }) => sum + cables, 0) > network.maxCables) return undefined;
  return {
    channels,
    segments: taken.map((leg) => leg.spans.flatMap(({ stops }) => stops)),
    is_complete: hasClient(start) && hasClient(channels.at(-1)!),
    is_active: spans.every(({ active }) => active),
    is_valid: spans.every(({ from, to }) => from.role !== 'tx' || to.role !== 'tx'),
  };
}

export function discover(network: Network, channels: readonly Channel[]): Route[] {
  return [...groupBy(channels, (one) => one.wavelength_nm).values()].flatMap((alike) => {
    const carriers = new Map(alike.map((one) => [one.wdm_node_id, one]));
    const linesOf = (channel: Channel): readonly LinePort[] =>
      network.lines.get(channel.wdm_node_id) ?? [];
    const legs = new Map(
      alike.flatMap(linesOf).map((line) => [line.id, legFrom(network, carriers, line)]),
    );
    const fed = new Set([...legs.values()].map((leg) => leg?.channel));
    return alike
      .filter((channel) => hasClient(channel) || !fed.has(channel))
      .flatMap((start) =>
        linesOf(start).flatMap(({ id }) => {
          const first = legs.get(id);
          return (first && routeOf(network, legs, start, first)) ?? [];
        }),
      );
  });
}
