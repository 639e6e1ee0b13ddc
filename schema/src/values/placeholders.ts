import { InvalidValue, quoted } from '../kinds/kind.ts';

/** What the placeholders in a template's text stand for. */
export interface Slot {
  /** The device's position in its virtual chassis. */
  readonly vcPosition: number | null;
  /** For a module, the positions of its bay and of the bays around it, outermost first. */
  readonly bayPositions?: readonly string[];
}

/** One `{module}` is the innermost bay's position; several take one level each. */
function fillModule(text: string, positions: readonly string[]): string {
  const pieces = text.split('{module}');
  const count = pieces.length - 1;
  if (count > 1 && count !== positions.length)
    throw new InvalidValue(
      `${quoted(text)} has ${count} placeholders, but the bay is ${positions.length} deep.`,
    );
  const used = count === 1 ? positions.slice(-1) : positions.slice(0, count);
  if (used.includes('')) throw new InvalidValue(`${quoted(text)} needs a bay that has a position.`);
  return pieces.map((piece, index) => piece + (used[index] ?? '')).join('');
}

export function fillPlaceholders(text: string, { vcPosition, bayPositions }: Slot): string {
  if (!text.includes('{')) return text;
  const filled = text.replace(/\{vc_position(?::([^}]*))?\}/g, (_, fallback?: string) =>
    String(vcPosition ?? fallback ?? 0),
  );
  return bayPositions ? fillModule(filled, bayPositions) : filled;
}
