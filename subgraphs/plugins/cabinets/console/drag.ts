import { type Box, boxOn, type Carrier, isPlate, isVertical, unitWidth } from '../geometry.ts';

/** What a mount's `data-mount` says of the steps that it has. */
interface Lattice extends Carrier {
  readonly across: number;
  readonly columns: number;
  readonly rows: number;
}

interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
}

const THRESHOLD_PX = 5;

const latticeOf = (mount: SVGGElement): Lattice => JSON.parse(mount.dataset.mount!) as Lattice;

/** Where the pointer is, in the mount's steps. */
function stepsAt(mount: SVGGElement, { clientX, clientY }: Pointer): Pick<Box, 'x' | 'y'> {
  const lattice = latticeOf(mount);
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(mount.getScreenCTM()!.inverse());
  if (isPlate(lattice)) return { x, y };
  const [along, across] = isVertical(lattice) ? [y, x] : [x, y];
  return { x: along / unitWidth(lattice), y: across / lattice.across };
}

function fieldsOf(lattice: Lattice, { x, y }: Pick<Box, 'x' | 'y'>): Record<string, number> {
  if (isPlate(lattice)) return { position_x: x, position_y: y };
  return { position: x + 1, ...(lattice.mount_type === 'grid' && { row: y + 1 }) };
}

/** The position that a click on a plate means. A free range's link already holds its own. */
export function pointOnPlate(target: Element, pointer: Pointer): Record<string, number> {
  const mount = target.closest<SVGGElement>('[data-mount]')!;
  if (!isPlate(latticeOf(mount))) return {};
  const { x, y } = stepsAt(mount, pointer);
  return fieldsOf(latticeOf(mount), {
    x: Math.max(0, Math.round(x)),
    y: Math.max(0, Math.round(y)),
  });
}

/** Follows the pointer with a ghost, which stays until `drop` has settled. */
export function drag(
  handle: SVGGElement,
  start: Pointer,
  drop: (fields?: Record<string, number>) => Promise<void>,
): void {
  const mount = handle.closest<SVGGElement>('[data-mount]')!;
  const [lattice, grip] = [latticeOf(mount), stepsAt(mount, start)];
  const from = JSON.parse(handle.dataset.extent!) as Box;
  const ghost = document.createElementNS('http://www.w3.org/2000/svg', 'rect');
  ghost.classList.add('cab-ghost');
  const listening = new AbortController();
  let to = from;

  const move = (event: PointerEvent): void => {
    if (
      !ghost.isConnected &&
      Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < THRESHOLD_PX
    )
      return;
    const now = stepsAt(mount, event);
    const snapped = (axis: 'x' | 'y', last: number): number =>
      Math.max(0, Math.min(last, Math.round(from[axis] + now[axis] - grip[axis])));
    to = {
      ...from,
      x: snapped('x', lattice.columns - from.width),
      y: snapped('y', lattice.rows - from.height),
    };
    for (const [name, value] of Object.entries(boxOn(lattice, to, lattice.across)))
      ghost.setAttribute(name, String(value));
    if (!ghost.isConnected) mount.append(ghost);
  };
  const end = ({ type }: PointerEvent): void => {
    listening.abort();
    if (!ghost.isConnected) return;
    const moved = type === 'pointerup' && (to.x !== from.x || to.y !== from.y);
    void drop(moved ? fieldsOf(lattice, to) : undefined).finally(() => ghost.remove());
  };
  addEventListener('pointermove', move, listening);
  addEventListener('pointerup', end, listening);
  addEventListener('pointercancel', end, listening);
}
