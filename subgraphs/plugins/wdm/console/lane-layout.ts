import type { Trace, TraceItem } from '../types.ts';

/** A stretch along a lane. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Lane {
  readonly devices: readonly (Stretch & { readonly name: string })[];
  readonly ports: readonly (Stretch & { readonly item: TraceItem })[];
  readonly cables: readonly (Stretch & { readonly item: TraceItem })[];
  readonly length: number;
}

export const isCable = ({ type }: TraceItem): boolean => type === 'dcim.cable';
export const keyOf = ({ type, id }: TraceItem): string | undefined =>
  id ? `${type}:${id}` : undefined;

export function statusOf({ is_valid, is_complete, is_active }: Trace): string {
  if (!is_valid) return 'invalid';
  if (!is_complete) return 'incomplete';
  return is_active ? 'active' : 'inactive';
}

/** From the port where the light is added to the one where it is dropped. */
export function itemsOf({ elements, cable_segments }: Trace): TraceItem[] {
  const [first, last] = [elements[0], elements.at(-1)];
  return [
    first?.mux_port ?? first?.demux_port,
    ...cable_segments.flatMap(({ items }) => items),
    last?.demux_port ?? last?.mux_port,
  ].filter((item) => !!item);
}

/** Ports with no cable between them share a device's box. */
export function laneOf(trace: Trace, upright: boolean): Lane {
  const [port, cable, pad] = upright ? [44, 56, 0] : [84, 84, 4];
  const lane = {
    devices: [] as Lane['devices'][number][],
    ports: [] as Lane['ports'][number][],
    cables: [] as Lane['cables'][number][],
    length: 0,
  };
  for (const item of itemsOf(trace)) {
    const from = lane.length;
    if (isCable(item)) {
      lane.length += cable;
      lane.cables.push({ item, from, to: lane.length });
      continue;
    }
    const open = lane.devices.at(-1)?.to === from ? lane.devices.pop() : undefined;
    const start = open ? from - pad : from + pad;
    lane.length = start + port + pad;
    lane.ports.push({ item, from: start, to: start + port });
    lane.devices.push({
      name: item.parent ?? open?.name ?? 'Restricted',
      from: open?.from ?? from,
      to: lane.length,
    });
  }
  return lane;
}
