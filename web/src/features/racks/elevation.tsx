import {
  can,
  findType,
  here,
  Link,
  Loaded,
  type Named,
  notify,
  pathOf,
  saveObjects,
  tinted,
  useData,
  useMayEach,
  useMedia,
} from '@console';
import { useComputedColorScheme } from '@mantine/core';
import {
  type CSSProperties,
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
  useState,
} from 'react';
import './racks.css';

export type Face = 'front' | 'rear';

export interface Rack extends Named {
  readonly site_id: string;
  readonly location_id: string | null;
}

interface Device extends Named {
  readonly face: Face;
  readonly role: Named | null;
  readonly device_type: (Named & { image: { url: string } | null }) | null;
}

/** A plugin's drawing of a device. */
interface Inset {
  readonly device_id: string;
  readonly svg: string;
}

interface HalfUnit {
  readonly unit: number;
  readonly occupied: boolean;
  readonly reserved: boolean;
  readonly device: { id: string } | null;
}

/** A stretch of half units, counted from the top. A hidden device has no ID. */
interface Block {
  readonly id?: string;
  readonly top: number;
  size: number;
}

interface ElevationProps {
  readonly rack: Rack;
  readonly face: Face;
  /** The device to point out. */
  readonly current?: string;
}

const HALF_UNIT = 9;
const DEVICE = 'dcim.device';

/** What is being dragged, which a drop target may not ask the browser until the drop. */
let carried: (Block & { grip: number }) | undefined;

const span = (top: number, size: number): CSSProperties => ({
  top: top * HALF_UNIT,
  height: size * HALF_UNIT,
});

function blocksOf(units: readonly HalfUnit[]): Block[] {
  const blocks: Block[] = [];
  for (const [top, { occupied, device }] of units.entries()) {
    const last = blocks.at(-1);
    if (!occupied) continue;
    if (last && last.id === device?.id && last.top + last.size === top) last.size += 1;
    else blocks.push({ id: device?.id, top, size: 1 });
  }
  return blocks;
}

function centreInWindow(device: HTMLElement | null): void {
  const box = device?.closest('[data-window]');
  if (!box) return;
  const [inner, outer] = [device!.getBoundingClientRect(), box.getBoundingClientRect()];
  box.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}

function Faceplate({ url, inset }: { url?: string; inset?: Inset }): ReactNode {
  const source = useMedia(url);
  if (inset)
    return (
      <img className="inset" src={`data:image/svg+xml,${encodeURIComponent(inset.svg)}`} alt="" />
    );
  return source && <img src={source} alt="" />;
}

function Drawing({
  rack,
  face,
  current,
  units,
  devices,
  insets,
}: ElevationProps & { units: HalfUnit[]; devices: Device[]; insets: Inset[] }): ReactNode {
  const [landing, setLanding] = useState<Block>();
  const movable = useMayEach(
    'change',
    DEVICE,
    devices.map(({ id }) => id),
  );
  const move = ({ id, top, size }: Block): void => {
    if (top < 0 || top + size > units.length) return;
    const position = Math.min(units[top]!.unit, units[top + size - 1]!.unit);
    const place = {
      site_id: rack.site_id,
      location_id: rack.location_id,
      rack_id: rack.id,
      face,
      position,
    };
    saveObjects(findType(DEVICE)!, 'update', [{ id, ...place }]).catch((error: Error) =>
      notify(error.message),
    );
  };
  const aim = (event: DragEvent): Block | undefined => {
    if (!carried) return undefined;
    event.preventDefault();
    const step = carried.size % 2 === 0 ? 2 : 1;
    const pixels =
      event.clientY -
      event.currentTarget.getBoundingClientRect().top -
      event.currentTarget.clientTop -
      carried.grip;
    const top = Math.round(pixels / HALF_UNIT / step) * step;
    return { ...carried, top: Math.max(0, Math.min(top, units.length - carried.size)) };
  };
  const drop = (event: DragEvent): void => {
    const block = aim(event);
    setLanding(undefined);
    if (block) move(block);
  };
  const nudge = (block: Block, event: KeyboardEvent): void => {
    const step = { ArrowUp: -2, ArrowDown: 2 }[event.key];
    if (!movable(block.id!) || !event.altKey || !step) return;
    event.preventDefault();
    move({ ...block, top: block.top + step });
  };
  const whole = units.flatMap((half, top) =>
    top % 2 === 0
      ? [
          {
            ...half,
            top,
            unit: Math.floor(half.unit),
            free: !half.occupied && !units[top + 1]?.occupied,
          },
        ]
      : [],
  );
  return (
    <div
      className="elevation"
      role="group"
      aria-label={`${rack.display}, ${face}`}
      style={{ height: units.length * HALF_UNIT }}
      onDragOver={(event) => setLanding(aim(event))}
      onDragLeave={() => setLanding(undefined)}
      onDrop={drop}
    >
      {whole.map(({ unit, top }) => (
        <span key={unit} className="number" style={span(top, 2)} aria-hidden>
          {unit}
        </span>
      ))}
      {whole.map(({ unit, top, free, reserved }) => {
        const shared = {
          className: 'unit',
          style: span(top, 2),
          'data-reserved': reserved || undefined,
          title: reserved ? 'Reserved' : undefined,
        };
        const preset = {
          site: rack.site_id,
          location: rack.location_id ?? '',
          rack: rack.id,
          face,
          position: String(unit),
          return_url: here(),
        };
        return free && can('add', DEVICE) ? (
          <Link
            key={unit}
            {...shared}
            href={pathOf(DEVICE, 'add', preset)}
            tabIndex={-1}
            draggable={false}
            aria-label={`Add a device at U${unit}, ${face}`}
          />
        ) : (
          <span key={unit} {...shared} />
        );
      })}
      {blocksOf(units).map((block) => {
        const device = devices.find(({ id }) => id === block.id);
        const style = { ...span(block.top, block.size), ...tinted(device?.role?.color) };
        if (!device)
          return (
            <span key={`at ${block.top}`} className="mounted restricted" data-behind style={style}>
              Restricted
            </span>
          );
        return (
          <Link
            key={device.id}
            href={pathOf(DEVICE, device.id)}
            ref={device.id === current ? centreInWindow : undefined}
            className="mounted"
            style={style}
            title={[device.display, device.role?.display, device.device_type?.display]
              .filter(Boolean)
              .join(' · ')}
            aria-current={device.id === current || undefined}
            data-behind={device.face !== face || undefined}
            draggable={movable(device.id) && device.face === face}
            onDragStart={(event) =>
              (carried = {
                ...block,
                grip: event.clientY - event.currentTarget.getBoundingClientRect().top,
              })
            }
            onDragEnd={() => (carried = undefined)}
            onKeyDown={(event) => device.face === face && nudge(block, event)}
          >
            <Faceplate
              url={device.device_type?.image?.url}
              inset={insets.find(({ device_id }) => device_id === device.id)}
            />
            <span>{device.display}</span>
          </Link>
        );
      })}
      {landing && <span className="landing" style={span(landing.top, landing.size)} />}
    </div>
  );
}

/** One face of a rack. A click on a free unit adds a device, and dragging one moves it. */
export function Elevation(props: ElevationProps): ReactNode {
  const { rack, face } = props;
  const dark = useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark';
  const answer = useData<{ units: HalfUnit[]; insets: Inset[]; rack: { devices: Device[] } }>(
    `query ($id: ID!, $face: String!, $dark: Boolean!) {
      insets: rack_insets(id: $id, face: $face, dark: $dark) { device_id svg }
      units: rack_elevation(id: $id, face: $face) { unit occupied reserved device { id } }
      rack(id: $id) { id devices { id display face role { id display color } device_type { id display image: ${face}_image { url } } } } }`,
    { id: rack.id, face, dark },
  );
  return (
    <Loaded from={answer}>
      {(data) => (
        <Drawing {...props} units={data.units} insets={data.insets} devices={data.rack.devices} />
      )}
    </Loaded>
  );
}
