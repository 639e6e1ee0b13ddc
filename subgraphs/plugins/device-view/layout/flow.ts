import { type Cell, checkFits, LayoutError, MAX_ROWS } from './grid.ts';
import type { Element, Entry, Sequence } from './yaml-shape.ts';

export function cellOf(place: string, element: Element, at: { row: number; col: number }): Cell {
  const { kind: given, key, span, label, face, css_classes: classes } = element;
  const kind = given === 'spacer' || given === 'blank' || given === 'label' ? given : 'port';
  if (kind === 'port' && !key) throw new LayoutError(place, 'A port needs a key.');
  const cell: Cell = { kind, key, ...at, ...span, label, face, classes };
  checkFits(place, cell);
  return cell;
}

/** Lays entries out from left to right, with a cursor for each row. */
export class Flow {
  readonly cells: Cell[] = [];
  private readonly cursors = Array<number>(MAX_ROWS + 1).fill(1);
  private lists = 0;

  constructor(private readonly height: number) {}

  add(place: string, entry: Entry, inGroup = false): void {
    const { blank, spacer, sequence, elements, group } = entry;
    if (blank) this.fill(place, 'blank', blank);
    if (spacer) this.fill(place, 'spacer', spacer);
    if (sequence) this.number(`${place}.sequence`, sequence);
    if (elements) {
      const row = inGroup ? 1 : Math.min(++this.lists, this.height);
      elements.forEach((element, at) => this.put(`${place}.elements[${at}]`, element, row));
    }
    group?.sections.forEach((section, at) => {
      if (at > 0 && group.spacer) this.fill(place, 'spacer', group.spacer);
      this.add(`${place}.group.sections[${at}]`, section, true);
    });
  }

  private put(place: string, element: Element, row: number): void {
    const cell = cellOf(place, element, { row, col: this.cursors[row]! });
    this.cells.push(cell);
    for (let covered = row; covered < row + cell.rows; covered += 1)
      this.cursors[covered] = Math.max(this.cursors[covered]!, cell.col + cell.cols);
  }

  private fill(place: string, kind: 'blank' | 'spacer', cols: number): void {
    this.cursors.fill(Math.max(...this.cursors));
    this.put(place, { kind, span: { rows: this.height, cols }, css_classes: undefined }, 1);
    this.cursors.fill(this.cursors[1]!);
  }

  private number(
    place: string,
    { kind, prefix, start, count, step, pattern, row }: Sequence,
  ): void {
    const paired = pattern !== 'all' && this.height > 1;
    const level = (): void => {
      if (paired) this.cursors.fill(Math.max(this.cursors[1]!, this.cursors[2]!), 1, 3);
    };
    level();
    for (let index = 0; index < count; index += 1) {
      const number = start + index * step;
      const onTop = (number % 2 !== 0) === (pattern === 'top-odd');
      const element = {
        kind,
        key: `${prefix}${number}`,
        span: { rows: 1, cols: 1 },
        css_classes: undefined,
      };
      this.put(place, element, paired ? (onTop ? 1 : 2) : row);
    }
    level();
  }
}
