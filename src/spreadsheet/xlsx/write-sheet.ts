// Writes the XML of a table's sheet, and of the hidden one that holds the choices of its drop-downs.
import { lettersOf } from './addresses.js';
import { escapeText } from './escapes.js';
import type { PlannedCell, PlannedColumn, SheetPlan } from './plan.js';
import { Refusal } from './refusal.js';
import { HEADER_STYLE, MAIN, PROLOGUE, styleOf } from './write-parts.js';

/** Excel's limits. It calls a workbook with a longer text damaged. */
const LONGEST_TEXT = 32_767;
const LAST_ROW = 1_048_576;

const ROWS_PER_PIECE = 250;

const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0">' +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
  '<selection pane="bottomLeft" activeCell="A2" sqref="A2"/></sheetView></sheetViews>';

function cellXml(cell: PlannedCell, address: string, style: number): string {
  if (cell === null || cell === '') return '';
  const start = `<c r="${address}" s="${style}"`;
  if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
  if (cell.length > LONGEST_TEXT) throw new Refusal('longText', LONGEST_TEXT);
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is></c>`;
}

function rowXml(row: number, cells: PlannedCell[], styleAt: (column: number) => number): string {
  const written = cells.map((cell, at) => cellXml(cell, `${lettersOf(at)}${row}`, styleAt(at)));
  return `<row r="${row}">${written.join('')}</row>`;
}

/** The style is the whole column's, so that what is typed below the last row takes it too. */
const columnXml = ({ width }: PlannedColumn, at: number): string =>
  `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${styleOf(at)}" customWidth="1"/>`;

/** Choices that are written into a rule may have no comma, and only 255 characters together. */
function dropDownsXml(columns: PlannedColumn[], listsName: string): string {
  const rules = columns.flatMap(({ choices, isStrict }, at) => {
    if (!choices.length) return [];
    const letters = lettersOf(at);
    return (
      `<dataValidation type="list" allowBlank="1" showErrorMessage="${Number(isStrict)}" ` +
      `sqref="${letters}2:${letters}${LAST_ROW}">` +
      `<formula1>${listsName}!$${letters}$1:$${letters}$${choices.length}</formula1>` +
      '</dataValidation>'
    );
  });
  if (!rules.length) return '';
  return `<dataValidations count="${rules.length}">${rules.join('')}</dataValidations>`;
}

/** Gives each piece with the share of the rows that came before it. */
export function* tableXml(plan: SheetPlan, listsName: string): Iterable<[string, number]> {
  const { columns, rowCount } = plan;
  const widths = columns.length ? `<cols>${columns.map(columnXml).join('')}</cols>` : '';
  const headers = columns.map(({ header }) => header);
  let xml = `${PROLOGUE}<worksheet xmlns="${MAIN}">${FROZEN_HEADER}${widths}<sheetData>`;
  xml += rowXml(1, headers, () => HEADER_STYLE);
  for (let index = 0; index < rowCount; index++) {
    if (index % ROWS_PER_PIECE === 0) {
      yield [xml, index / rowCount];
      xml = '';
    }
    xml += rowXml(index + 2, plan.cellsOf(index), styleOf);
  }
  yield [`${xml}</sheetData>${dropDownsXml(columns, listsName)}</worksheet>`, 1];
}

export function listsXml(columns: PlannedColumn[]): string {
  const length = Math.max(...columns.map(({ choices }) => choices.length));
  const rows = Array.from({ length }, (_, index) => {
    const cells = columns.map(({ choices }) => choices[index] ?? null);
    return rowXml(index + 1, cells, styleOf);
  });
  return `${PROLOGUE}<worksheet xmlns="${MAIN}"><sheetData>${rows.join('')}</sheetData></worksheet>`;
}
