import type { Canvas, Cell } from './grid.ts';

const [MARGIN, GAP, STRETCHED] = [6, 2, 32];

export interface Size {
  readonly width: number;
  readonly height: number;
}

const pitchOf = ({ cellSize }: Canvas): number => (cellSize || STRETCHED) + GAP;

export function sizeOf(canvas: Canvas): Size {
  const side = (cells: number): number => 2 * MARGIN + cells * pitchOf(canvas) - GAP;
  return { width: side(canvas.columns), height: side(canvas.rows) };
}

export function boxOf(canvas: Canvas, cell: Cell): Size & { x: number; y: number } {
  const pitch = pitchOf(canvas);
  return {
    x: MARGIN + (cell.col - 1) * pitch,
    y: MARGIN + (cell.row - 1) * pitch,
    width: cell.cols * pitch - GAP,
    height: cell.rows * pitch - GAP,
  };
}
