// What the clipboard and files have in common, on their way out of a table and into it.
import type { Column } from '../../spreadsheet/columns.js';
import type { Problem } from '../../spreadsheet/problem.js';
import { put, type Values } from '../../support/data.js';
import type { Sheet } from './sheet.js';

/** Gives columns the options that a source has loaded, so that labels can be read and written. */
export function withOptions(sheet: Sheet, columns: readonly Column[]): Column[] {
  return columns.map((column) => {
    if (typeof column.spec.options !== 'function' || !sheet.total) return column;
    const { options, remote } = sheet.cellByKey(0, column.key);
    return options.length && !remote ? { ...column, spec: { ...column.spec, options } } : column;
  });
}

/**
 * Makes unreadable cells missing with their text kept, as if it had been typed.
 *
 * @param indexOf - Gives the index in the table for that of a problem.
 */
export function flagUnreadable(
  sheet: Sheet,
  problems: Problem[],
  indexOf: (index: number) => number,
): void {
  const cells = problems.flatMap(({ index, column }) =>
    index === undefined || column === undefined ? [] : sheet.cellByKey(indexOf(index), column),
  );
  for (const cell of cells) {
    const { spec, traits } = cell;
    // A choice or an array has no typed text. It keeps the text as its value, and is flagged so.
    if (spec.compute || spec.options || traits.many?.(spec)) continue;
    if (typeof cell.plainValue === 'string') cell.set(null, { text: cell.plainValue });
  }
}

/** Rows as a spreadsheet should get them: unreadable text as it was typed, and no passwords. */
export function rowsForExport(sheet: Sheet, indices?: number[]): Values[] {
  const { field, columns } = sheet;
  const rows = field.plainValue as Values[];
  const flawed = new Set(field.rowsWithErrors);
  const passwords = columns.filter(({ spec }) => spec.input === 'password');
  return (indices ?? [...rows.keys()]).map((index) => {
    const row = { ...rows[index] };
    // Only a row with errors can hold such text, and to ask a row makes a field of each cell.
    if (flawed.has(index)) {
      for (const { key } of columns) {
        const { text } = sheet.cellByKey(index, key);
        if (row[key] == null) put(row, key, text);
      }
    }
    for (const { key } of passwords) put(row, key, null);
    return row;
  });
}
