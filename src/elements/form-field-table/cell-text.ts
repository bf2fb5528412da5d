// The text of a column's values, for going through every row without making a field of each cell.
import { yesOrNo } from '../../engine/definition/types/boolean.js';
import { formatDateValue, isDateValue } from '../../engine/rules/date.js';
import { formatDate } from '../../formatters/date.js';
import { fold } from '../../formatters/digits.js';
import { formatNumber } from '../../formatters/number.js';
import { writerOf } from '../../spreadsheet/cells.js';
import type { Column } from '../../spreadsheet/columns.js';
import { unguardFormula } from '../../spreadsheet/records.js';
import { isMissing, type Values } from '../../support/data.js';
import { rowsForExport } from './exchange.js';
import { hasRowOptions } from './row-labels.js';
import type { Sheet } from './sheet.js';

/** The table's rows, with labels in place of the values whose labels only their own row knows. */
export const rowsToSearch = (sheet: Sheet): Values[] =>
  sheet.columns.some(hasRowOptions)
    ? rowsForExport(sheet)
    : ((sheet.field.plainValue ?? []) as Values[]);

/** Gives the function that writes a value much as its cell shows it. A password has no text. */
export function textWriterOf(column: Column, locale: string): (value: unknown) => string {
  const { spec, type } = column;
  const write = writerOf(column, locale);
  return (value) => {
    if (isMissing(value) || spec.input === 'password') return '';
    if (type.writtenAs === 'number' && typeof value === 'number') {
      return formatNumber(value, locale, spec.format);
    }
    if (type.writtenAs === 'boolean' && typeof value === 'boolean') return yesOrNo(value, locale);
    if (type.writtenAs === 'date' && typeof value === 'string' && isDateValue(value, spec.mode)) {
      return spec.format ? formatDateValue(value, locale, spec.format) : formatDate(value, locale);
    }
    return unguardFormula(write(value));
  };
}

/** Gives the test of whether a value's text holds some words, whatever their case and accents. */
export function searchIn(
  column: Column,
  words: string,
  locale: string,
): (value: unknown) => boolean {
  const wanted = fold(words);
  const textOf = textWriterOf(column, locale);
  // One finds 1200 without typing it as $1,200.00, and a day by its ISO form.
  const hasPlainForm = ['number', 'date'].includes(column.type.writtenAs ?? '');
  const known = new Map<unknown, boolean>();
  return (value) => {
    const isFound =
      known.get(value) ??
      ((hasPlainForm && `${value ?? ''}`.includes(wanted)) || fold(textOf(value)).includes(wanted));
    known.set(value, isFound);
    return isFound;
  };
}
