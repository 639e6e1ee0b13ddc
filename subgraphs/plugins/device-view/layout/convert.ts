import { Document, visit } from 'yaml';
import type { Grid, Layout } from './grid.ts';

const widthOf = ({ cells }: Grid): number =>
  cells.reduce((widest, { col, cols }) => Math.max(widest, col + cols - 1), 1);

/** The layout as YAML with explicit elements. */
export function toYaml({ views, variants }: Layout): string {
  const grids = [...Object.values(views), ...variants.map(({ grid }) => grid)];
  const widest = grids.reduce((one, other) => (widthOf(other) > widthOf(one) ? other : one));
  const canvas = { columns: widthOf(widest), rows: widest.rows, cell_size: widest.cellSize };
  const viewOf = (grid: Grid, stretch = 1): object => ({
    background: grid.background,
    cell_size: grid.cellSize === canvas.cell_size ? undefined : grid.cellSize,
    elements: grid.cells.map(({ kind, key, row, col, rows, cols }) => ({
      kind,
      key,
      at: { row, col: (col - 1) * stretch + 1 },
      span: rows * cols * stretch > 1 ? { rows, cols: cols * stretch } : undefined,
    })),
  });
  const { front, rear } = views;
  const named = variants.map(
    ({ model, grid }) => [model, { match: 'module', ...viewOf(grid) }] as const,
  );
  const document = new Document({
    version: 1,
    canvas,
    views: {
      front: front && viewOf(front),
      rear: rear && viewOf(rear, Math.floor(canvas.columns / widthOf(rear))),
    },
    variants: named.length > 0 ? new Map(named) : undefined,
  });
  visit(document, { Map: (key, node) => void (node.flow = typeof key === 'number') });
  return document.toString({ lineWidth: 0 });
}
