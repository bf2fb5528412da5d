// Writes the rows of a table as a workbook, which with no rows is a template to fill in.
import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale, localize } from '../i18n/catalogue.js';
import { isMissing, own, type Values } from '../support/data.js';
import { formatOf, writerOf } from './cells.js';
import { columnsOf, holdsArray, labelOf, type Column } from './columns.js';
import { TEXT_STYLE } from './formats/format.js';
import { unguardFormula } from './records.js';
import { finishInSlices, type Work } from './work.js';
import { withXlsx } from './workbook-format.js';
import type { PlannedCell, PlannedColumn } from './xlsx/plan.js';

/** The settings for writing the rows of a table as a workbook. */
export interface WriteXlsxOptions {
  /** The language of the headers and of the options' labels. */
  locale?: string;
  /** The name of the sheet. The default is the table's label. */
  sheet?: string;
  /** Stops the writing, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Is told now and then how far the writing is, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** In characters. */
const NARROWEST = 12;
const WIDEST = 60;
/** Room for a drop-down's arrow, or for a number's grouping and sign. */
const SPARE = 4;
/** How many rows from the top decide the width of a column. */
const MEASURED_ROWS = 200;

/** Most of the characters from here on are twice as wide as a digit. */
const WIDE = /[\u1100-\u11ff\u2e80-\uffff]/g;

const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

interface ColumnWriter extends PlannedColumn {
  cellOf(row: Values): PlannedCell;
}

function columnWriter(column: Column, rows: readonly Values[], locale: string): ColumnWriter {
  const style = formatOf(column).inWorkbook?.(column, locale) ?? TEXT_STYLE;
  const write = writerOf(column, locale);
  // A workbook knows text from a formula by the type of the cell.
  const textOf = (value: unknown): string => unguardFormula(write(value));
  const header = labelOf(column, locale);
  const choices = style.choices ?? [];
  const samples = rows.slice(0, MEASURED_ROWS).map((row) => textOf(own(row, column.key)));
  const widest = [header, ...samples, ...choices].reduce<number>(
    (most, text) => Math.max(most, widthOf(`${text}`)),
    style.width ?? 0,
  );
  return {
    header,
    width: Math.min(WIDEST, Math.max(NARROWEST, widest + SPARE)),
    format: style.format,
    choices,
    isStrict: !holdsArray(column) && !column.readsByRow,
    cellOf(row) {
      const value = own(row, column.key);
      return isMissing(value) ? null : (style.store?.(value) ?? textOf(value));
    },
  };
}

/** `writeXlsx` as work that can pause, and for columns whose types are known. */
export function writeWorkbook(
  rows: readonly Values[],
  columns: readonly Column[],
  name: string,
  locale: string,
): Promise<Work<Uint8Array<ArrayBuffer>>> {
  const writers = columns.map((column) => columnWriter(column, rows, locale));
  const cellsOf = (index: number): PlannedCell[] =>
    writers.map(({ cellOf }) => cellOf(rows[index]));
  return withXlsx(locale, (xlsx) =>
    xlsx.writeWorkbook({ name, columns: writers, rowCount: rows.length, cellsOf }),
  );
}

/**
 * Writes rows as an .xlsx workbook with real numbers and dates, a frozen header and drop-downs.
 * @throws SpreadsheetError for a text that is longer than a cell can be.
 */
export async function writeXlsx(
  rows: readonly Values[],
  table: NodeSpec,
  options: WriteXlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const columns = columnsOf(table);
  const locale = canonicalLocale(options.locale);
  const name = options.sheet ?? (localize(table.label, locale) || (table.key ?? ''));
  const work = await writeWorkbook(rows, columns, name, locale);
  return finishInSlices(work, options.signal, options.onProgress);
}
