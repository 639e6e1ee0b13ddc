import { readYamlDocument, type z } from 'plinth/plugin';
import { isMap } from 'yaml';
import { cellOf, Flow } from './flow.ts';
import {
  type Canvas,
  type Cell,
  DEFAULT_CANVAS,
  type Face,
  FACES,
  type Grid,
  gridOf,
  type Layout,
  LayoutError,
} from './grid.ts';
import { shapes, type View } from './yaml-shape.ts';

function checked<T>(shape: z.ZodType<T>, given: unknown, place = ''): T {
  const { data, error } = shape.safeParse(given);
  if (!error) return data;
  const { path, message } = error.issues[0]!;
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  throw new LayoutError((place + steps.join('')).replace(/^\./, ''), message);
}

function read(text: string): { data: unknown; variantOrder: string[] } {
  try {
    const { document, data } = readYamlDocument(text, { stringKeys: true });
    // An object would list a model of digits alone first.
    const variants = document.get('variants');
    const variantOrder = isMap(variants) ? variants.items.map(({ key }) => String(key)) : [];
    return { data, variantOrder };
  } catch (error) {
    throw new LayoutError('', (error as Error).message);
  }
}

function canvasOf(place: string, view: View, base: Canvas): Canvas {
  const own = { ...view, ...view.canvas };
  const rows =
    typeof own.rows === 'number' ? checked(shapes.rowCount, own.rows, `${place}.rows`) : undefined;
  return {
    columns: own.columns ?? base.columns,
    rows: rows ?? base.rows,
    cellSize: own.cell_size ?? base.cellSize,
    background: own.background ?? base.background,
  };
}

function ownCells(place: string, { elements, rows }: View, canvas: Canvas): Cell[] {
  if (elements)
    return elements.map((one, at) =>
      cellOf(`${place}.elements[${at}]`, one, one.at ?? { row: 1, col: 1 }),
    );
  const flow = new Flow(canvas.rows);
  const entries =
    typeof rows === 'number' ? [] : checked(shapes.entries, rows ?? [], `${place}.rows`);
  entries.forEach((entry, at) => flow.add(`${place}.rows[${at}]`, entry));
  return flow.cells;
}

export function parseYaml(text: string): Layout {
  const { data, variantOrder } = read(text);
  const { meta, canvas, views, variants } = checked(shapes.document, data);
  if (!views.front && !views.rear) throw new LayoutError('views', 'Expected front, rear or both.');
  const base = canvasOf('canvas', canvas, { ...DEFAULT_CANVAS, background: meta.background });

  function build(place: string, view: View, outer: Canvas, trail: readonly Face[]): Grid {
    const canvas = canvasOf(place, view, outer);
    const own = ownCells(place, view, canvas);
    const { copy_from: from } = view;
    if (!from) return gridOf(place, canvas, own);
    const source = views[from];
    if (!source || trail.includes(from))
      throw new LayoutError(
        `${place}.copy_from`,
        source ? 'Views copy each other in a circle.' : `There is no ${from} view.`,
      );
    const replaced = new Set(own.flatMap(({ key }) => key ?? []));
    const { cells } = build(`views.${from}`, source, base, [...trail, from]);
    return gridOf(place, canvas, [
      ...cells.filter(({ key }) => !key || !replaced.has(key)),
      ...own,
    ]);
  }

  return {
    views: Object.fromEntries(
      FACES.flatMap((face) =>
        views[face] ? [[face, build(`views.${face}`, views[face], base, [face])]] : [],
      ),
    ),
    variants: Object.entries(variants)
      .sort(([a], [b]) => variantOrder.indexOf(a) - variantOrder.indexOf(b))
      .map(([model, variant]) => {
        const outer = canvasOf(`views.${variant.view}`, views[variant.view] ?? {}, base);
        return { model, face: variant.view, grid: build(`variants.${model}`, variant, outer, []) };
      }),
    members: new Map(),
  };
}
