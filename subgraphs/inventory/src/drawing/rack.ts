import {
  type Context,
  element,
  fitted,
  inkOn,
  type Markup,
  rackInsetsOf,
  storedImage,
  svgDocument,
} from '@plinth/kit';
import type { RowOf } from '@plinth/schema';
import { device, deviceRole, deviceType, type rack, rackReservation } from '@plinth/schema/models';
import { mountedIn, reservationsIn } from '../racks/contents.ts';
import { type Mounted, showsOn, topUnit } from '../racks/space.ts';
import { type Drawn, drawable, RESTRICTED } from './objects.ts';

export interface RackDrawing {
  readonly face: string;
  readonly images: boolean;
  /** Of one unit, in pixels. */
  readonly width: number;
  readonly height: number;
}

const LEGEND = 30;
const RAIL = 4;
const MARGIN = 12;

const STYLE = `
  .frame { fill: var(--strong) } .slot { fill: var(--surface); stroke: var(--line) }
  .unit { font-size: 10px; fill: var(--muted); text-anchor: end }
  .device { stroke: var(--strong); stroke-width: 0.75 } .name { text-anchor: middle }
  .on-image { fill: #fff; stroke: #000; stroke-width: 2.5; paint-order: stroke; stroke-linejoin: round }
  .behind { fill: url(#hatch) } .reserved { fill: #f59f00 }`;

const HATCH = element(
  'pattern',
  {
    id: 'hatch',
    width: 8,
    height: 8,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  },
  element('rect', { width: 8, height: 8, fill: 'var(--surface)' }),
  element('rect', { width: 3, height: 8, fill: 'var(--line)' }),
);

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Look {
  readonly drawn?: Drawn;
  readonly about: string;
  /** Unset for the back of a device, and for one that is hidden. */
  readonly color?: string;
  readonly image?: string;
  /** A plugin's drawing, as an SVG document. */
  readonly inset?: string;
}

function drawDevice(box: Box, { drawn, about, color, image, inset }: Look): Markup {
  const pictured = image ?? inset;
  const size = Math.min(12, box.height - 2);
  const name = element(
    'text',
    {
      class: pictured ? 'name on-image' : 'name',
      x: box.x + box.width / 2,
      y: box.y + box.height / 2,
      style: `font-size: ${size}px${color && !pictured ? `; fill: ${inkOn(color)}` : ''}`,
    },
    fitted(drawn?.display ?? RESTRICTED, box.width - 8, size),
  );
  return element(
    drawn ? 'a' : 'g',
    { href: drawn?.href, target: drawn && '_top' },
    element('title', {}, about),
    element('rect', {
      ...box,
      class: color ? 'device' : 'device behind',
      fill: color && `#${color}`,
    }),
    inset
      ? element('image', {
          ...box,
          href: `data:image/svg+xml;base64,${Buffer.from(inset).toString('base64')}`,
        })
      : image && element('use', { ...box, href: `#${image}` }),
    name,
  );
}

/** Each picture is embedded once, so the drawing stands alone. */
async function picturesOf(
  context: Context,
  paths: readonly string[],
): Promise<Map<string, Markup>> {
  const pictures = new Map<string, Markup>();
  for (const path of new Set(paths)) {
    const image = path && (await storedImage(context, path));
    if (!image) continue;
    const href = `data:image/${image.format};base64,${image.bytes.toString('base64')}`;
    const stretched = { preserveAspectRatio: 'none' };
    pictures.set(
      path,
      element(
        'symbol',
        { id: `picture-${pictures.size}`, viewBox: '0 0 1 1', ...stretched },
        element('image', { href, width: 1, height: 1, ...stretched }),
      ),
    );
  }
  return pictures;
}

export async function drawRack(
  context: Context,
  frame: RowOf<typeof rack>,
  { face, images, width, height }: RackDrawing,
): Promise<string> {
  const mounted = ((await mountedIn(context, [frame.id])).get(frame.id) ?? []).filter((one) =>
    showsOn(face, one),
  );
  const reservations = (await reservationsIn(context, [frame.id])).get(frame.id) ?? [];
  const devices = await drawable(
    context,
    device,
    mounted.map(({ id }) => id),
  );
  const rows = [...devices.values()].map(({ row }) => row);
  const roles = await drawable(
    context,
    deviceRole,
    rows.map((row) => row.role_id),
  );
  const types = await drawable(
    context,
    deviceType,
    rows.map((row) => row.device_type_id),
  );
  const notes = await drawable(
    context,
    rackReservation,
    reservations.map(({ id }) => id),
  );
  const pictureOf = (one: Mounted): string => {
    const type = types.get(devices.get(one.id)?.row.device_type_id)?.row;
    return (images && (one.face === face ? type?.front_image : type?.rear_image)) || '';
  };
  const pictures = await picturesOf(context, mounted.map(pictureOf));

  const insets = await rackInsetsOf(
    context,
    rows.map(({ id }) => id),
    { face },
  );

  const boxAt = (position: number, units: number): Box => {
    const above = frame.desc_units
      ? position - frame.starting_unit
      : topUnit(frame) + 1 - position - units;
    return { x: LEGEND + RAIL, y: RAIL + above * height, width, height: units * height };
  };
  const slots = Array.from({ length: frame.u_height }, (_, index) => {
    const unit = frame.starting_unit + index;
    const box = boxAt(unit, 1);
    return [
      element('rect', { ...box, class: 'slot' }),
      element('text', { class: 'unit', x: LEGEND - 6, y: box.y + height / 2 }, String(unit)),
    ];
  });
  const reserved = reservations.flatMap(({ id, units }) =>
    units.map((unit) =>
      element(
        'rect',
        { ...boxAt(unit, 1), x: LEGEND + width + 2 * RAIL + 3, width: 5, class: 'reserved' },
        element('title', {}, `Reserved: ${notes.get(id)?.row.description ?? RESTRICTED}`),
      ),
    ),
  );
  const boxes = mounted.map((one) => {
    const drawn = devices.get(one.id);
    const [role, type] = [roles.get(drawn?.row.role_id), types.get(drawn?.row.device_type_id)];
    const picture = [...pictures.keys()].indexOf(pictureOf(one));
    return drawDevice(boxAt(one.position, one.height), {
      drawn,
      about: [drawn?.display ?? RESTRICTED, role?.display, type?.display, drawn?.row.status]
        .filter(Boolean)
        .join('\n'),
      color: drawn && one.face === face ? role?.row.color || '9e9e9e' : undefined,
      inset: insets.get(one.id),
      image: picture < 0 ? undefined : `picture-${picture}`,
    });
  });
  const size = { width: width + 2 * RAIL, height: frame.u_height * height + 2 * RAIL };
  return svgDocument(
    {
      width: LEGEND + size.width + MARGIN,
      height: size.height,
      title: `${frame.name}, ${face}`,
      style: STYLE,
    },
    element('defs', {}, HATCH, ...pictures.values()),
    element('rect', { ...size, x: LEGEND, rx: 3, class: 'frame' }),
    ...slots.flat(),
    ...reserved,
    ...boxes,
  );
}
