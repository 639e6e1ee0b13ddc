import type { ReactNode } from 'react';
import type { TraceItem } from '../types.ts';
import { keyOf, type Lane as LaneLayout, type Stretch } from './lane-layout.ts';
import { Hotspot } from './parts/hotspot.tsx';

interface LaneProps {
  readonly lane: LaneLayout;
  readonly upright: boolean;
  readonly onPoint: (key: string | undefined) => void;
  readonly onChoose: (item: TraceItem) => void;
}

const cut = (text: string, room: number): string =>
  text.length > room ? `${text.slice(0, room - 1)}…` : text;

/** The devices, ports and cables of one path, downwards or to the right. */
export function Lane({ lane, upright, onPoint, onChoose }: LaneProps): ReactNode {
  const axis = upright ? 250 : 42;
  const point = (along: number, across: number): { x: number; y: number } =>
    upright ? { x: across, y: along } : { x: along, y: across };
  const box = ({ from, to }: Stretch, start: number, breadth: number): object => {
    const { x: width, y: height } = point(to - from, breadth);
    return { ...point(from, start), width, height };
  };
  const middle = ({ from, to }: Stretch): number => (from + to) / 2;
  return (
    <>
      {lane.cables.map((cable, at) => {
        const { name, color, status } = cable.item;
        const [a, b] = [point(cable.from, axis), point(cable.to, axis)];
        const line = {
          x1: a.x,
          y1: a.y,
          x2: b.x,
          y2: b.y,
          strokeDasharray: status && status !== 'connected' ? '7 5' : undefined,
        };
        return (
          <Hotspot key={at} aria-label={`Cable ${name}`} onPress={() => onChoose(cable.item)}>
            <rect className="target" {...box(cable, axis - 22, 44)} />
            <line className="casing" {...line} />
            <line className="cable" {...line} style={{ stroke: color ? `#${color}` : undefined }} />
            <path
              className="arrow"
              d="M0 0l-9 -5.5v11z"
              transform={`translate(${b.x} ${b.y}) rotate(${upright ? 90 : 0})`}
            />
            <text
              className={upright ? 'faint start' : 'faint'}
              {...point(middle(cable), axis + (upright ? 12 : -13))}
            >
              {cut(name, 13)}
            </text>
          </Hotspot>
        );
      })}
      {lane.devices.map((device, at) => (
        <g key={at}>
          <title>{device.name}</title>
          <rect className="device" rx={6} {...box(device, 0, upright ? 330 : 64)} />
          <text
            className={upright ? 'name start' : 'name'}
            {...point(middle(device), upright ? 14 : 15)}
          >
            {cut(device.name, upright ? 23 : Math.floor((device.to - device.from) / 7))}
          </text>
        </g>
      ))}
      {lane.ports.map((port, at) => {
        const [enter, leave] = [() => onPoint(keyOf(port.item)), () => onPoint(undefined)];
        const [inset, breadth] = upright ? [8, 140] : [3, 26];
        return (
          <Hotspot
            key={at}
            aria-label={`${port.item.name} on ${port.item.parent ?? 'a hidden device'}`}
            onPress={() => onChoose(port.item)}
            onPointerEnter={enter}
            onPointerLeave={leave}
            onFocus={enter}
            onBlur={leave}
          >
            <rect className="target" {...box(port, axis - 22, 44)} />
            <rect
              className="port"
              rx={4}
              {...box(
                { from: port.from + inset, to: port.to - inset },
                axis - breadth / 2,
                breadth,
              )}
            />
            <text {...point(middle(port), axis)}>{cut(port.item.name, upright ? 21 : 12)}</text>
          </Hotspot>
        );
      })}
    </>
  );
}
