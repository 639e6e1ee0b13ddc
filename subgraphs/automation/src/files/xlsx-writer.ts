import { Zip, ZipDeflate } from 'fflate';

export type Cell = string | number | boolean;

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `${OFFICE}/spreadsheetml/2006/main`;
const RELATED = `${OFFICE}/officeDocument/2006/relationships`;
const MEDIA = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SHEET = 'xl/worksheets/sheet1.xml';

export const XLSX_TYPE = `${MEDIA}.sheet`;

const relationship = (type: string, target: string): string =>
  `<Relationships xmlns="${OFFICE}/package/2006/relationships"><Relationship Id="rId1" Type="${RELATED}/${type}" Target="${target}"/></Relationships>`;

const FRAME = {
  '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${MEDIA}.sheet.main+xml"/><Override PartName="/${SHEET}" ContentType="${MEDIA}.worksheet+xml"/></Types>`,
  '_rels/.rels': relationship('officeDocument', 'xl/workbook.xml'),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATED}"><sheets><sheet name="Export" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': relationship('worksheet', 'worksheets/sheet1.xml'),
};

const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>';

/** XML cannot hold most control characters, so the format has an escape of its own for them. */
function escaped(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');
  return text
    .replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu, (one) => `_x${hex(one)}_`)
    .replace(/[<>&]/g, (one) => `&#${one.charCodeAt(0)};`);
}

/** Text is stored as text, which a spreadsheet never runs. */
function cellXml(cell: Cell): string {
  if (cell === '') return '<c/>';
  if (typeof cell === 'boolean') return `<c t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return `<c t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

/** A workbook of one sheet, from pages of rows. */
export async function* writeXlsx(pages: AsyncIterable<Cell[][]>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const start = (name: string, xml: string, whole: boolean): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    archive.add(part);
    part.push(Buffer.from(PROLOGUE + xml), whole);
    return part;
  };
  for (const [name, xml] of Object.entries(FRAME)) start(name, xml, true);
  const sheet = start(SHEET, `<worksheet xmlns="${MAIN}">${FROZEN_HEADER}<sheetData>`, false);
  for await (const rows of pages) {
    sheet.push(Buffer.from(rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('')));
    yield* ready.splice(0);
  }
  sheet.push(Buffer.from('</sheetData></worksheet>'), true);
  archive.end();
  yield* ready;
}
