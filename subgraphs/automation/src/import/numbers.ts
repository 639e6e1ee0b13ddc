import { InvalidValue, quoted } from '@plinth/schema';

export type DecimalMark = '.' | ',';

const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const other = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

function evidentMark(text: string): DecimalMark | undefined {
  const marks = (text.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (!last || EITHER_WAY.test(text) || /[^\d.,+\s'’-]/.test(text)) return undefined;
  return marks.length > 1 && marks.every((mark) => mark === last) ? other(last) : last;
}

/** The decimal mark that a column's numbers show, if they agree. */
export function decimalMarkIn(cells: readonly unknown[]): DecimalMark | undefined {
  const marks = new Set(
    cells.flatMap((cell) => (typeof cell === 'string' && evidentMark(cell)) || []),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

export interface NumberStyle {
  readonly decimal?: DecimalMark;
  /** The file is one in which a point may well group thousands. */
  readonly semicolons?: boolean;
}

function markOf(text: string, whole: boolean, { decimal, semicolons }: NumberStyle): DecimalMark {
  if (!EITHER_WAY.test(text)) return evidentMark(text) ?? '.';
  if (decimal) return decimal;
  const used = text.includes(',') ? ',' : '.';
  const usual = semicolons ? ',' : '.';
  if (whole && used !== usual) return usual;
  if (!whole && used === '.' && !semicolons) return '.';
  throw new InvalidValue(
    `${quoted(text)} may be a fraction or thousands. Write it another way, or give the decimal mark.`,
  );
}

/** A number with a point and without groups. What it cannot read it leaves for the field to refuse. */
export function plainNumber(given: string, whole: boolean, style: NumberStyle): string {
  if (/^\d+$/.test(given)) return given;
  const text = given.replace(/^\u2212/, '-');
  const [units = '', fraction, extra] = text.split(markOf(text, whole, style));
  const grouped = /^[+-]?\d{1,3}([.,\s'’]\d{2})*([.,\s'’]\d{3})+$/.test(units);
  if (extra !== undefined || !(grouped || /^[+-]?\d*$/.test(units))) return given;
  const numeral = units.replace(/[^\d+-]/g, '') + (fraction === undefined ? '' : `.${fraction}`);
  return numeral && Number.isFinite(Number(numeral)) ? String(Number(numeral)) : given;
}
