// Looks through the cells in view for some words.
import { rowsToSearch, searchIn } from './cell-text.js';
import { withOptions } from './exchange.js';
import type { Direction } from './row-edits.js';
import type { Position, Sheet } from './sheet.js';

/**
 * The nearest cell that holds the words, row by row from the active one and round at the end.
 *
 * @param skipsActive - Whether the active cell is tried last, and not first.
 */
export function findCell(
  sheet: Sheet,
  words: string,
  direction: Direction,
  skipsActive: boolean,
): Position | undefined {
  const { active, length, form } = sheet;
  const rows = rowsToSearch(sheet);
  const columns = withOptions(sheet, sheet.columns);
  const tests = columns.map((column) => searchIn(column, words, form.locale));
  const count = length * columns.length;
  const start = active.row * columns.length + active.column + (skipsActive ? direction : 0);
  for (let step = 0; step < count; step++) {
    const at = (start + step * direction + count) % count;
    const position = { row: Math.floor(at / columns.length), column: at % columns.length };
    const row = rows[sheet.indexOf(position.row)];
    if (tests[position.column](row?.[columns[position.column].key])) return position;
  }
  return undefined;
}
