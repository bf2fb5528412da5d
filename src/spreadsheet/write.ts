// Writes the rows of a table as a CSV file.
import type { NodeSpec } from '../engine/definition/spec.js';
import { symbolsOf } from '../formatters/number.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { own, type Values } from '../support/data.js';
import { writerOf } from './cells.js';
import { columnsOf, labelOf, type Column } from './columns.js';
import { guardFormula, quote } from './records.js';

/** Without it Excel takes the file to be in the system's old code page. */
const BYTE_ORDER_MARK = '\ufeff';
const NUMBER_WITH_COMMA = /^-?\d+,\d+$/;

/** `writeCsv` for columns whose types are known. */
export function writeFile(
  rows: readonly Values[],
  columns: readonly Column[],
  locale: string,
): string {
  const writers = columns.map((column) => writerOf(column, locale));
  // Excel splits on semicolons wherever the comma is the decimal mark.
  const delimiter = symbolsOf(locale).decimal === ',' ? ';' : ',';
  const escape = (cell: string): string =>
    delimiter === ';' && NUMBER_WITH_COMMA.test(cell) ? cell : quote(cell, 'file');
  const lineOf = (cells: string[]): string => `${cells.map(escape).join(delimiter)}\r\n`;

  const header = lineOf(columns.map((column) => guardFormula(labelOf(column, locale))));
  const lines = rows.map((row) => lineOf(columns.map(({ key }, at) => writers[at](own(row, key)))));
  return BYTE_ORDER_MARK + header + lines.join('');
}

/**
 * Writes rows as CSV that Excel opens rightly in `locale`, and that `readRows` reads back
 * unchanged.
 */
export function writeCsv(
  rows: readonly Values[],
  table: NodeSpec,
  options: { locale?: string } = {},
): string {
  return writeFile(rows, columnsOf(table), canonicalLocale(options.locale));
}
