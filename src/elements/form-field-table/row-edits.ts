// Inserts, duplicates, deletes and moves the selected rows, each as one change by the person.
import type { Values } from '../../support/data.js';
import type { Sheet } from './sheet.js';

export const BY_PERSON = { source: 'user' } as const;

/** Up or down. */
export type Direction = -1 | 1;

export function insertRow(sheet: Sheet, index: number): void {
  sheet.form.insertMany(sheet.field.path, index, [undefined], BY_PERSON);
  const firstToFill = sheet.columns.findIndex(({ spec }) => !spec.compute && !spec.readonly);
  sheet.selectIndex(index, firstToFill);
}

export function duplicateRows(sheet: Sheet): void {
  const indices = sheet.selectedIndices;
  const rows = sheet.field.plainValue as Values[];
  // A key that has no column, such as a record's `id`, belongs to the original alone.
  const keys = sheet.allColumns.map(({ key }) => key);
  const copyOf = (index: number): Values =>
    Object.fromEntries(keys.map((key) => [key, rows[index]?.[key]]));
  const below = indices[indices.length - 1] + 1;
  sheet.form.insertMany(sheet.field.path, below, indices.map(copyOf), BY_PERSON);
  sheet.selectIndex(below);
}

/** Under the filter, selected rows need not be neighbours in the table. */
function runsOf(indices: number[]): { start: number; count: number }[] {
  const runs: { start: number; count: number }[] = [];
  for (const index of indices) {
    const last = runs.at(-1);
    if (last && last.start + last.count === index) last.count++;
    else runs.push({ start: index, count: 1 });
  }
  return runs;
}

export function deleteRows(sheet: Sheet): void {
  // From the bottom up, so that the indices still to come stay true.
  const runs = runsOf(sheet.selectedIndices).reverse();
  sheet.form.batch(() => {
    for (const { start, count } of runs) {
      sheet.form.remove(sheet.rowPath(start), { ...BY_PERSON, count });
    }
  });
  sheet.refresh();
  sheet.select({ row: sheet.range.top, column: sheet.active.column });
}

export function canMoveRows(sheet: Sheet, direction: Direction): boolean {
  if (sheet.onlyErrors) return false;
  const { top, bottom } = sheet.range;
  return direction < 0 ? top > 0 : bottom < sheet.length - 1;
}

/** The neighbour jumps over the selection, which moves it however many rows it has. */
export function moveRows(sheet: Sheet, direction: Direction): void {
  if (!canMoveRows(sheet, direction)) return;
  const { top, bottom } = sheet.range;
  if (direction < 0) sheet.form.move(sheet.rowPath(top - 1), bottom, BY_PERSON);
  else sheet.form.move(sheet.rowPath(bottom + 1), top, BY_PERSON);
}
