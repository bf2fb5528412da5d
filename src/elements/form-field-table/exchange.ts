// What the clipboard and files have in common, on their way out of a table and into it.
import { compiledOf } from '../../engine/api/snapshot.js';
import type { Column } from '../../spreadsheet/columns.js';
import type { Problem } from '../../spreadsheet/problem.js';
import { isMissing, put, type Values } from '../../support/data.js';
import { hasRowOptions, labelsIn, readLabels } from './row-labels.js';
import type { Sheet } from './sheet.js';

/** A live column's spec lacks a limit that is an expression, which a two-digit year needs. */
function withLimits(sheet: Sheet, column: Column): Column {
  if (column.type.writtenAs !== 'date') return column;
  const [item] = compiledOf(sheet.field).children;
  const { min, max } = item.fields.find(({ key }) => key === column.key)?.written ?? column.spec;
  return { ...column, spec: { ...column.spec, min, max } };
}

/**
 * Readies columns for their text to be read or written. Where the options differ from row to row, a
 * label is read as a problem, and `flagUnreadable` settles it once it is in its row.
 */
export function withOptions(sheet: Sheet, columns: readonly Column[]): Column[] {
  return columns.map((column) =>
    hasRowOptions(column) ? { ...column, readsByRow: true } : withLimits(sheet, column),
  );
}

/**
 * Reads each label against its own row's options, and makes the other unreadable cells missing with
 * their text kept, as if it had been typed. Call it in the batch that wrote the cells.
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
  readLabels(sheet, cells);
}

/**
 * Rows as a spreadsheet should get them: unreadable text as it was typed, labels where only the row
 * knows them, and no passwords.
 */
export function rowsForExport(sheet: Sheet, indices?: number[]): Values[] {
  const { field, columns } = sheet;
  const rows = field.plainValue as Values[];
  const flawed = new Set(field.rowsWithErrors);
  const passwords = columns.filter(({ spec }) => spec.input === 'password');
  const byRow = columns.filter(hasRowOptions);
  return (indices ?? [...rows.keys()]).map((index) => {
    const row = { ...rows[index] };
    for (const { key } of byRow) {
      if (!isMissing(row[key])) put(row, key, labelsIn(sheet.cellByKey(index, key)));
    }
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
