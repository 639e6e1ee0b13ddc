import {
  type Cell,
  checkFits,
  DEFAULT_CANVAS,
  type Face,
  type Grid,
  gridOf,
  isColour,
  type Layout,
  LayoutError,
} from './grid.ts';

function kindOf(name: string): Cell['kind'] {
  if (/^([xyz]\d*|\.+)$/.test(name)) return 'blank';
  return /^s\d\d?$/.test(name) ? 'spacer' : 'port';
}

function cellsOf(place: string, areas: string): Cell[] {
  const lines = [...areas.matchAll(/"([^"]*)"|'([^']*)'/g)].map(([, double, single]) =>
    (double ?? single!).trim().split(/\s+/).filter(Boolean),
  );
  const width = lines.reduce((widest, { length }) => Math.max(widest, length), 0);
  checkFits(place, { kind: 'blank', row: 1, col: 1, rows: lines.length, cols: width });
  const left = lines.map((line) =>
    Array.from({ length: width }, (_, at): string | undefined => line[at] ?? '.'),
  );
  const cells: Cell[] = [];
  for (const [top, line] of left.entries()) {
    for (const [start, name] of line.entries()) {
      if (name === undefined) continue;
      if (!/^[\p{L}\d_.-]+$/u.test(name))
        throw new LayoutError(place, `Row ${top + 1}, column ${start + 1} is not a port key.`);
      let [rows, cols] = [1, 1];
      while (line[start + cols] === name) cols += 1;
      while (left[top + rows]?.slice(start, start + cols).every((other) => other === name))
        rows += 1;
      for (const covered of left.slice(top, top + rows))
        covered.fill(undefined, start, start + cols);
      const kind = kindOf(name);
      cells.push({
        kind,
        key: kind === 'port' ? name : undefined,
        row: top + 1,
        col: start + 1,
        rows,
        cols,
      });
    }
  }
  return cells;
}

/** The declarations of each of our selectors, by the class that tells it apart. */
function rulesIn(css: string): Map<string, Map<string, string>> {
  const rules = new Map<string, Map<string, string>>();
  for (const block of css.replace(/\/\*.*?(\*\/|$)/gs, '').split('}')) {
    const [body = '', selectors = ''] = block.split('{').reverse();
    const declarations = body.split(';').map((one): [string, string] => {
      const [name = '', ...value] = one.split(':');
      return [name.trim().toLowerCase(), value.join(':').trim()];
    });
    for (const selector of selectors.split(',')) {
      const bare = selector.trim().replace(/\.area(?=\.|$)/, '');
      const match = /^\.deviceview(?:\.(dFront|dRear|d\d+|module.+))?$/.exec(bare);
      if (!match) continue;
      const name = match[1] ?? '';
      rules.set(name, new Map([...(rules.get(name) ?? []), ...declarations]));
    }
  }
  return rules;
}

/** Only names, positions and a checked colour come out, so none of the text can reach a page. */
export function parseCss(css: string): Layout {
  const rules = rulesIn(css);
  const views: Partial<Record<Face, Grid>> = {};
  const variants: Layout['variants'][number][] = [];
  const members = new Map<number, Grid>();
  for (const [name, own] of rules) {
    const place = `.deviceview${name && `.${name}`}`;
    const cells = cellsOf(place, own.get('grid-template-areas') ?? '');
    if (cells.length === 0) continue;
    const valueOf = (property: string): string =>
      own.get(property) ?? rules.get('')?.get(property) ?? '';
    const background = valueOf('background-color');
    const size = valueOf('grid-auto-columns') === 'auto' ? { columns: 1, cellSize: 0 } : {};
    const canvas = {
      ...DEFAULT_CANVAS,
      ...size,
      rows: 1,
      background: isColour(background) ? background : undefined,
    };
    const grid = gridOf(place, canvas, cells);
    if (name.startsWith('module'))
      variants.push({ model: name.slice('module'.length), face: 'front', grid });
    else if (name === 'dRear') views.rear = grid;
    else if (name === 'dFront') views.front = grid;
    else if (name) members.set(Number(name.slice(1)), grid);
    else views.front ??= grid;
  }
  if (!views.front && !views.rear && members.size === 0)
    throw new LayoutError('', 'Expected a .deviceview rule with grid-template-areas.');
  return { views, variants, members };
}
