import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { own, type Values } from '../support/data.js';
import { symbolsOf } from '../formatters/number.js';
import { writerOf } from './cells.js';
import { columnsOf, labelOf } from './columns.js';
import { guardFormula, quote } from './records.js';

/**
 * Writes rows as CSV that Excel opens rightly in `locale`, and that `readRows` reads back
 * unchanged.
 */
export function writeCsv(
  rows: readonly Values[],
  table: NodeSpec,
  options: { locale?: string } = {},
): string {
  const locale = canonicalLocale(options.locale);
  const columns = columnsOf(table);
  const writers = columns.map((column) => writerOf(column, locale));
  // Excel splits on semicolons wherever the comma is the decimal mark.
  const delimiter = symbolsOf(locale).decimal === ',' ? ';' : ',';
  const line = (cells: string[]): string =>
    `${cells.map((cell) => (/^-?\d+,\d+$/.test(cell) && delimiter === ';' ? cell : quote(cell, 'file'))).join(delimiter)}\r\n`;
  const header = line(columns.map((column) => guardFormula(labelOf(column, locale))));
  // Without the byte-order mark Excel takes the file to be in the system's old code page.
  return `\ufeff${header}${rows.map((row) => line(columns.map(({ key }, i) => writers[i](own(row, key!))))).join('')}`;
}
