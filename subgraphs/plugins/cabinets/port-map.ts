import { z } from 'plinth/plugin';
import type { Box } from './geometry.ts';

const [signed, length] = [z.number().min(-100_000).max(100_000), z.number().min(0).max(100_000)];
const protrudes_mm = length.default(0);
const named = {
  name: z.string().min(1),
  x_mm: signed,
  y_mm: signed,
  width_mm: length,
  height_mm: length,
  protrudes_mm,
};

const zone = z.object({
  type: z.literal('zone'),
  name_pattern: z.string().min(1).max(100),
  edge: z.enum(['top', 'bottom', 'left', 'right']),
  start_mm: length,
  pitch_mm: length,
  count: z.int().min(1),
  pin_width_mm: length,
  pin_height_mm: length,
  protrudes_mm,
});

export const portMap = z.array(
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('pin'), ...named }),
    z.object({ type: z.literal('module_bay'), ...named }),
    z.object({
      type: z.literal('lcd'),
      x_mm: length,
      y_mm: length,
      width_mm: length,
      height_mm: length,
    }),
    zone,
  ]),
);

export function zonePin(
  entry: z.output<typeof zone>,
  index: number,
  face: Pick<Box, 'width' | 'height'>,
): Box {
  const { edge, pin_width_mm: width, pin_height_mm: height, protrudes_mm: out } = entry;
  const along = entry.start_mm + index * entry.pitch_mm;
  if (edge === 'top' || edge === 'bottom')
    return { x: along, y: edge === 'top' ? -out : face.height - height + out, width, height };
  return { x: edge === 'left' ? -out : face.width - width + out, y: along, width, height };
}

function fitsToken(token: string, letter: string): boolean {
  if (token.length <= 2) return token === '?' || token === letter;
  const negated = token[1] === '!';
  const ranges = [...token.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
  return negated !== ranges.some(([, from = '', to = from]) => from <= letter && letter <= to);
}

/** `*`, `?` and `[a-z]`. Not a regular expression, which many stars would keep busy for ever. */
export function matchesGlob(pattern: string, name: string): boolean {
  const letters = [...name];
  let reached = [true, ...letters.map(() => false)];
  for (const [token] of pattern.matchAll(/\[[^\]]+\]|./gsu)) {
    const [before, first] = [reached, reached.indexOf(true)];
    if (first < 0) return false;
    reached = before.map((_, at) =>
      token === '*' ? at >= first : !!before[at - 1] && fitsToken(token, letters[at - 1]!),
    );
  }
  return reached.at(-1)!;
}
