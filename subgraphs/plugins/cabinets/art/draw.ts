import { element, type Markup } from 'plinth/plugin';
import type { Box } from '../geometry.ts';
import type { Art } from './catalogue.ts';

const rect = (width: number, height: number, look: string, rx = 0.6, y = 0): Markup =>
  element('rect', { x: -width / 2, y: y - height / 2, width, height, rx, class: look });
const circle = (r: number, look: string, cy = 0): Markup =>
  element('circle', { r, cy, class: look });
const path = (d: string, look = 'part'): Markup => element('path', { d, class: look });

/** The room that each part needs in millimetres, and its shapes about the origin. */
const PARTS: Readonly<
  Record<string, readonly [width: number, height: number, ...shapes: Markup[]]>
> = {
  blank: [10, 14],
  led: [5, 5, circle(1.2, 'lamp')],
  key: [12, 11, rect(9, 7.5, 'part', 1.6), circle(0.9, 'hole')],
  screw: [11, 12, circle(3.4, 'part'), path('M-2 -2L2 2M2 -2L-2 2')],
  terminal: [
    6,
    11,
    rect(6, 9.5, 'part', 0),
    circle(1.6, 'part', -2),
    path('M-1 -2h2'),
    rect(3, 2.4, 'hole', 0.3, 2.4),
  ],
  rj45: [
    16,
    15,
    rect(14.5, 13, 'part'),
    path('M-5.5 -4.5h11v6.5h-2.7v2.5h-5.6v-2.5h-2.7z', 'hole'),
  ],
  sfp: [16, 12, rect(14, 9, 'part'), rect(11.5, 6, 'hole')],
  lc: [16, 11, rect(14, 8.5, 'part'), path('M-5.5 -2.5h4.5v5h-4.5zM1 -2.5h4.5v5h-4.5z', 'hole')],
  serial: [26, 13, rect(24, 10, 'part', 1.2), path('M-8 -3h16l-1.4 6h-13.2z', 'hole')],
  coax: [14, 14, circle(5.2, 'part'), circle(3.2, 'part'), circle(1, 'hole')],
  toggle: [16, 28, rect(12, 24, 'part', 1), rect(8, 17, 'hole'), rect(11, 6, 'part', 1, -4)],
  dial: [17, 17, circle(6.5, 'part'), circle(4.6, 'part'), path('M0 0L3 -3.4')],
  fuse: [16, 34, rect(12, 30, 'part', 1), rect(6, 13, 'part'), path('M0 -11v22')],
  handle: [20, 13, rect(17, 7, 'part', 2.4), path('M-5 -1h10M-5 1h10')],
  vent: [5, 20, rect(1.8, 16, 'hole', 0.9)],
  lcd: [
    54,
    34,
    rect(50, 30, 'part', 1.5),
    rect(44, 24, 'glass'),
    path('M-18 -6h24M-18 0h34M-18 6h16'),
  ],
};

const LARGEST = 1.3;

/** Some of one part, in the number of columns at which they come out largest. */
function fill(box: Box, name: string, count: number): Markup[] {
  const [width, height, ...shapes] = PARTS[name]!;
  const scaleAt = (columns: number): number =>
    Math.min(
      LARGEST,
      box.width / (columns * width),
      box.height / (Math.ceil(count / columns) * height),
    );
  const even = Array.from({ length: count }, (_, at) => at + 1).filter(
    (columns) => count % columns === 0,
  );
  const columns = even.reduce((best, one) => (scaleAt(one) >= scaleAt(best) ? one : best));
  const scale = scaleAt(columns);
  return Array.from({ length: shapes.length > 0 ? count : 0 }, (_, at) => {
    const x = box.x + box.width / 2 + ((at % columns) - (columns - 1) / 2) * width * scale;
    const y =
      box.y +
      box.height / 2 +
      (Math.floor(at / columns) - (count / columns - 1) / 2) * height * scale;
    return element(
      'g',
      { transform: `translate(${x.toFixed(2)} ${y.toFixed(2)}) scale(${scale.toFixed(3)})` },
      ...shapes,
    );
  });
}

/** The parts of a faceplate, laid out anew for the box so that none is stretched. */
export function drawArt(art: Art, size: Pick<Box, 'width' | 'height'>): Markup[] {
  const pad = Math.min(3, size.width * 0.08, size.height * 0.08);
  const [width, height] = [size.width - 2 * pad, size.height - 2 * pad];
  const across = width > height * 1.15;
  const bands = art.bands.split(' ').map((band) => {
    const [name = '', count = '1'] = band.split(':');
    const [partWidth, partHeight] = PARTS[name]!;
    const abreast = Math.max(1, Math.floor(across ? height / partHeight : width / partWidth));
    return {
      name,
      count: Number(count),
      room: Math.ceil(Number(count) / abreast) * (across ? partWidth : partHeight) + 3,
    };
  });
  const stretch = (across ? width : height) / bands.reduce((sum, { room }) => sum + room, 0);
  let start = pad;
  return bands.flatMap(({ name, count, room }) => {
    const [from, length] = [start + stretch, (room - 2) * stretch];
    start += room * stretch;
    return fill(
      across
        ? { x: from, y: pad, width: length, height }
        : { x: pad, y: from, width, height: length },
      name,
      count,
    );
  });
}
