export const FACES = ['front', 'rear'] as const;
export type Face = (typeof FACES)[number];

export const [MAX_COLUMNS, MAX_ROWS] = [512, 64];
export const DEFAULT_CANVAS = { columns: 32, rows: 2, cellSize: 20 };

export interface Cell {
  readonly kind: 'port' | 'spacer' | 'blank' | 'label';
  readonly key?: string;
  readonly row: number;
  readonly col: number;
  readonly rows: number;
  readonly cols: number;
  readonly label?: string;
  readonly face?: Face | 'both';
  readonly classes?: readonly string[];
}

export interface Canvas {
  readonly columns: number;
  readonly rows: number;
  /** 0 stretches the cells to the width at hand. */
  readonly cellSize: number;
  readonly background?: string;
}

export interface Grid<C = Cell> extends Canvas {
  readonly cells: readonly C[];
}

export interface Layout {
  readonly views: Partial<Record<Face, Grid>>;
  readonly variants: readonly { model: string; face: Face; grid: Grid }[];
  /** Front views by position in a virtual chassis. */
  readonly members: ReadonlyMap<number, Grid>;
}

export class LayoutError extends Error {
  constructor(place: string, message: string) {
    super(place ? `${place}: ${message}` : message);
  }
}

const COLOUR_NAMES = `
  aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet
  brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan
  darkblue darkcyan darkgoldenrod darkgray darkgreen darkkhaki darkmagenta darkolivegreen
  darkorange darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkturquoise
  darkviolet deeppink deepskyblue dimgray dodgerblue firebrick floralwhite forestgreen fuchsia
  gainsboro ghostwhite gold goldenrod gray green greenyellow honeydew hotpink indianred indigo
  ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan
  lightgoldenrodyellow lightgray lightgreen lightpink lightsalmon lightseagreen lightskyblue
  lightslategray lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
  mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen
  mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy
  oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise
  palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown
  royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue
  slategray snow springgreen steelblue tan teal thistle tomato transparent turquoise violet wheat
  white whitesmoke yellow yellowgreen`
  .trim()
  .split(/\s+/);

export function isColour(text: string): boolean {
  return (
    /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(text) ||
    COLOUR_NAMES.includes(text.toLowerCase().replace(/grey$/, 'gray'))
  );
}

export function checkFits(place: string, { row, col, rows, cols }: Cell): void {
  if (col + cols - 1 > MAX_COLUMNS || row + rows - 1 > MAX_ROWS)
    throw new LayoutError(place, `A view has at most ${MAX_COLUMNS} columns and ${MAX_ROWS} rows.`);
}

/** The canvas, grown to hold the cells. */
export function gridOf(place: string, canvas: Canvas, cells: readonly Cell[]): Grid {
  const keys = new Set<string | undefined>();
  let { columns, rows } = canvas;
  for (const cell of cells) {
    checkFits(place, cell);
    columns = Math.max(columns, cell.col + cell.cols - 1);
    rows = Math.max(rows, cell.row + cell.rows - 1);
    if (cell.kind !== 'port') continue;
    if (keys.has(cell.key)) throw new LayoutError(place, `The port key "${cell.key}" is repeated.`);
    keys.add(cell.key);
  }
  return { ...canvas, columns, rows, cells };
}

/** What a device with these modules shows on a face. */
export function gridFor(
  layout: Layout,
  face: Face,
  modules: readonly string[],
  position?: number | null,
): Grid | undefined {
  const variant = layout.variants.find((one) => one.face === face && modules.includes(one.model));
  const member = face === 'front' ? layout.members.get(position ?? -1) : undefined;
  const grid = variant?.grid ?? member ?? layout.views[face];
  const shown = ({ face: own = 'both' }: Cell): boolean => own === 'both' || own === face;
  return grid && { ...grid, cells: grid.cells.filter(shown) };
}
