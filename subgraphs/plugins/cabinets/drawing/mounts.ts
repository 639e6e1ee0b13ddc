import { element, type Markup } from 'plinth/plugin';
import { type Box, isPlate, isVertical, overlap } from '../geometry.ts';
import type { Mount } from '../models.ts';
import type { Interior } from './scene.ts';

/** How far what is mounted usually reaches across the mount, in millimetres. */
const BREADTHS: Readonly<Record<string, number>> = {
  din_rail: 90,
  busbar: 160,
  subrack: 129,
  hp_6u: 262,
  hp_9u: 395,
};
const RAILS: Readonly<Record<string, number>> = { ts15: 15, ts32: 32, g_rail: 32 };
const NARROWEST = 20;

function usualBox(mount: Mount): Box {
  const corner = { x: mount.offset_x_mm, y: mount.offset_y_mm };
  if (isPlate(mount)) return { ...corner, width: mount.width_mm!, height: mount.height_mm! };
  const across = mount.rows
    ? mount.rows * mount.row_height_mm!
    : (BREADTHS[mount.subtype] ?? BREADTHS[mount.mount_type]!);
  return isVertical(mount)
    ? { ...corner, width: across, height: mount.length_mm! }
    : { ...corner, width: mount.length_mm!, height: across };
}

/** A linear mount records no breadth, so it stops short of the wall and of the next mount. */
export function mountBox(mount: Mount, interior: Interior): Box {
  const box = usualBox(mount);
  if (isPlate(mount) || mount.rows) return box;
  const [start, side] = isVertical(mount) ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const others = interior.mounts
    .map(({ row }) => usualBox(row))
    .filter((other) => overlap(box, other));
  const rooms = [interior[side] ?? Infinity, ...others.map((other) => other[start] - 2)].map(
    (end) => end - box[start],
  );
  return { ...box, [side]: Math.min(box[side], ...rooms.filter((room) => room >= NARROWEST)) };
}

/** The bare metal, as it lies when horizontal. */
function metalOf(mount: Mount, length: number, across: number): Markup[] {
  const bar = (middle: number, height: number, look = 'metal'): Markup =>
    element('rect', { y: middle - height / 2, width: length, height, class: look });
  const holes = (y: number, width: number, dashes: string, inset: number): Markup =>
    element('line', {
      x1: inset,
      x2: length - inset,
      y1: y,
      y2: y,
      class: 'holes',
      'stroke-width': width,
      'stroke-dasharray': dashes,
    });
  if (mount.mount_type === 'din_rail') {
    const height = Math.min(across, RAILS[mount.subtype] ?? 35);
    return [
      bar(across / 2, height),
      bar(across / 2, height * 0.7),
      holes(across / 2, height / 6, '12 13', 8),
    ];
  }
  if (mount.mount_type === 'busbar') {
    const pitch = Math.min(across / 2.6, mount.subtype === 'bb_40mm_pitch' ? 40 : 60);
    return [-1, 0, 1].map((phase) => bar(across / 2 + phase * pitch, pitch / 3.5, 'copper'));
  }
  if (mount.mount_type === 'subrack')
    return [4, across - 4].flatMap((y) => [bar(y, 8), holes(y, 2.2, '0 5.08', 2.54)]);
  return Array.from({ length: mount.rows! }, (_, row) =>
    bar((row + 0.5) * mount.row_height_mm!, mount.row_height_mm! - 2, 'bay'),
  );
}

export function drawMetal(mount: Mount, { width, height }: Box): Markup {
  if (isPlate(mount)) {
    const holes = [8, width - 8].flatMap((cx) =>
      [8, height - 8].map((cy) => element('circle', { cx, cy, r: 3, class: 'cut' })),
    );
    return element(
      'g',
      {},
      element('rect', { width, height, rx: 2, class: 'metal' }),
      ...(Math.min(width, height) > 32 ? holes : []),
    );
  }
  const metal = isVertical(mount)
    ? element('g', { transform: 'matrix(0 1 1 0 0 0)' }, ...metalOf(mount, height, width))
    : element('g', {}, ...metalOf(mount, width, height));
  return element('g', {}, element('rect', { width, height, class: 'band' }), metal);
}
