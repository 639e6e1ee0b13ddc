import {
  type Context,
  element,
  fitted,
  grantOf,
  inkOn,
  type Markup,
  storedImage,
} from 'plinth/plugin';
import { findArt } from '../art/catalogue.ts';
import { drawArt } from '../art/draw.ts';
import {
  type Box,
  boxOn,
  capacityOf,
  extentOf,
  freeRanges,
  isPlate,
  isVertical,
} from '../geometry.ts';
import { placement } from '../models.ts';
import { settings } from '../settings.ts';
import { moved } from './document.ts';
import { drawMetal, mountBox } from './mounts.ts';
import { drawPorts } from './overlay.ts';
import type { Interior, Mounted, Placed } from './scene.ts';

export interface Pen {
  readonly context: Context;
  readonly images: boolean;
  /** No labels, ports or links. */
  readonly thumb: boolean;
  /** Inside a placed host, where nothing can be added or moved. */
  readonly nested?: boolean;
}

type Size = Pick<Box, 'width' | 'height'>;
type Shown = NonNullable<Placed['shown']>;

const [FONT, STRIP] = [5.5, 9];

export function sizeOf(interior: Interior): Size {
  const boxes = interior.mounts.map(({ row }) => mountBox(row, interior));
  return {
    width: Math.max(interior.width ?? 1, ...boxes.map(({ x, width }) => x + width)),
    height: Math.max(interior.height ?? 1, ...boxes.map(({ y, height }) => y + height)),
  };
}

/** Where a name goes: along the bottom, or upright in the lower part of a narrow faceplate. */
function labelBox(label: string, { width, height }: Size): Box {
  const needed = label.length * FONT * 0.58 + 5;
  const upright = needed * 0.7 > width && height > width;
  const tall = Math.min(height * (upright ? 0.45 : 0.5), upright ? needed : STRIP);
  return { x: 0, y: height - tall, width, height: tall };
}

function drawLabel(label: string, box: Box, fill?: string): Markup {
  const upright = box.height > STRIP;
  const [along, across] = upright ? [box.height, box.width] : [box.width, box.height];
  const size = Math.min(FONT, across * 0.7, Math.max(3.6, (along - 3) / (label.length * 0.58)));
  const transform =
    moved({ x: box.width / 2, y: box.y + box.height / 2 }) + (upright ? ' rotate(-90)' : '');
  return element(
    'text',
    { transform, 'font-size': size, style: fill && `fill:${fill}` },
    fitted(label, along - 2, size),
  );
}

async function drawFace(
  pen: Pen,
  shown: Shown,
  size: Size,
): Promise<{ face: Markup[]; above: Markup[] }> {
  const { label, color, interior } = shown;
  const strip = pen.thumb ? { ...size, x: 0, y: size.height, height: 0 } : labelBox(label, size);
  const room = { width: size.width, height: strip.y };
  const outline = (look: string, fill?: string): Markup =>
    element('rect', { ...size, rx: 0.8, class: look, style: fill && `fill:#${fill}` });
  const name = (box: Box, ink?: string): Markup[] =>
    pen.thumb ? [] : [drawLabel(label, box, ink)];
  const whole = {
    ...size,
    x: 0,
    y: 0,
    ...(strip.height <= STRIP && { y: (size.height - strip.height) / 2, height: strip.height }),
  };
  if (!shown.device && !shown.module) return { face: [outline('bay'), ...name(whole)], above: [] };
  const tag = [
    element('rect', { ...strip, x: 0.3, width: Math.max(0, size.width - 0.6), class: 'tag' }),
    element('rect', {
      y: size.height - 1.4,
      width: size.width,
      height: 1.4,
      fill: `#${color || '9e9e9e'}`,
    }),
    ...name({ ...strip, y: strip.y - 0.6 }),
  ];
  if (interior) {
    const inner = sizeOf(interior);
    const scale = 0.94 * Math.min(room.width / inner.width, room.height / inner.height);
    const corner = {
      x: (room.width - inner.width * scale) / 2,
      y: (room.height - inner.height * scale) / 2,
    };
    const content = await drawInterior({ ...pen, nested: true }, interior);
    return {
      face: [outline('face'), ...tag],
      above: [element('g', { transform: `${moved(corner)} scale(${scale.toFixed(4)})` }, content)],
    };
  }
  const image = pen.images && shown.image && (await storedImage(pen.context, shown.image));
  if (image) {
    const href = `data:image/${image.format};base64,${image.bytes.toString('base64')}`;
    return { face: [outline('face'), element('image', { ...size, href }), ...tag], above: [] };
  }
  const art = pen.images && findArt(shown.profile?.line_art);
  const face = art
    ? [outline('face'), ...drawArt(art, room), ...tag]
    : [outline('face', color), ...name(whole, color && inkOn(color))];
  return { face, above: [] };
}

/** The placement, and apart from it its ports, which may reach over its neighbours. */
async function drawPlaced(
  pen: Pen,
  { row, shown, movable }: Placed,
  box: Box,
): Promise<[Markup, ...Markup[]]> {
  if (!shown) return [element('rect', { ...box, class: 'anonymous' })];
  const { context, thumb, nested } = pen;
  const { face, above } = await drawFace(pen, shown, { width: box.width, height: box.height });
  if (thumb) return [element('g', { transform: moved(box) }, ...face, ...above)];
  const handle = movable &&
    !nested && { 'data-placement': String(row.id), 'data-extent': JSON.stringify(extentOf(row)) };
  const link = element(
    'a',
    { href: context.request.origin + shown.href, target: '_top' },
    element('title', {}, shown.label),
    ...face,
  );
  const ports = context.runtime.settings.get(settings.overlay)
    ? await drawPorts(context, shown, { ...box, x: 0, y: 0 })
    : [];
  const group = element('g', { ...handle, transform: moved(box) }, link, ...above);
  return ports.length > 0 ? [group, element('g', { transform: moved(box) }, ...ports)] : [group];
}

function drawFree({ context }: Pen, { row, placed }: Mounted, box: Box, across: number): Markup[] {
  const offer = (preset: string, title: string, area: Size): Markup =>
    element(
      'a',
      {
        href: `${context.request.origin}${placement.consolePath}add/?mount=${row.id}${preset}`,
        target: '_top',
        'data-free': 'true',
      },
      element('title', {}, `Add to ${row.name}${title}`),
      element('rect', { ...area, class: 'free' }),
    );
  if (isPlate(row)) return [offer('', '', { width: box.width, height: box.height })];
  return freeRanges(
    row,
    placed.map((one) => extentOf(one.row)),
  ).map((range) =>
    offer(
      `&position=${range.x + 1}${row.rows ? `&row=${range.y + 1}` : ''}`,
      `${row.rows ? `, row ${range.y + 1}` : ''}, units ${range.x + 1} to ${range.x + range.width}`,
      boxOn(row, range, across),
    ),
  );
}

async function drawMount(pen: Pen, mounted: Mounted, box: Box): Promise<Markup> {
  const { row, hidden, placed } = mounted;
  if (hidden) return element('rect', { ...box, class: 'anonymous' });
  const across = row.row_height_mm ?? (isVertical(row) ? box.width : box.height);
  const drawn = [];
  for (const one of placed)
    drawn.push(await drawPlaced(pen, one, boxOn(row, extentOf(one.row), across)));
  const editable = !pen.thumb && !pen.nested;
  const { mount_type, unit, orientation } = row;
  const [columns, rows] = isPlate(row)
    ? [row.width_mm, row.height_mm]
    : [capacityOf(row), row.rows ?? 1];
  const lattice = { mount_type, unit, orientation, across, columns, rows };
  return element(
    'g',
    { transform: moved(box), 'data-mount': editable && JSON.stringify(lattice) },
    editable && element('title', {}, row.name),
    drawMetal(row, box),
    ...(editable && grantOf(pen.context, placement, 'add')
      ? drawFree(pen, mounted, box, across)
      : []),
    ...drawn.map(([body]) => body),
    ...drawn.flatMap(([, ...ports]) => ports),
    editable && captionOf(row.name, box),
  );
}

function captionOf(name: string, box: Box): Markup {
  return element(
    'text',
    { class: 'caption', x: box.width - 0.5, y: box.y < 7 ? -box.y - 3.8 : -3.4, 'font-size': 4.6 },
    fitted(name, box.width, 4.6),
  );
}

/** In millimetres from the interior's top left. */
export async function drawInterior(pen: Pen, interior: Interior): Promise<Markup> {
  const { width, height, mounts } = interior;
  const drawn = [];
  // Plates first, since rails are screwed onto them; then downwards, as a name stands above its mount.
  for (const one of mounts.toSorted(
    (a, b) =>
      Number(isPlate(b.row)) - Number(isPlate(a.row)) || a.row.offset_y_mm - b.row.offset_y_mm,
  ))
    drawn.push(await drawMount(pen, one, mountBox(one.row, interior)));
  const outline =
    !!width && !!height && element('rect', { width, height, rx: 2, class: 'interior' });
  return element('g', { class: pen.thumb && !pen.nested && 'thumb' }, outline, ...drawn);
}
