// Inserts, duplicates, deletes and moves the selected rows, each as one change by the person.
import type { Column } from '../../spreadsheet/columns.js';
import type { Work } from '../../spreadsheet/work.js';
import { isMissing, same, type Values } from '../../support/data.js';
import type { Sheet } from './sheet.js';
import { inSlices } from './slices.js';

export const BY_PERSON = { source: 'user' } as const;

/** Up or down. */
export type Direction = -1 | 1;

/** To take out a run of rows moves all below it, which costs about as much as to set these cells. */
const COST_OF_RUN = 20;

export const hasRoom = ({ total, field }: Sheet): boolean =>
  total < (field.spec.maxItems ?? Infinity);

/** Whether Enter in the last row adds another. After one that is as it was added, it does not. */
export function takesNextRow(sheet: Sheet): boolean {
  const index = sheet.indexOf(sheet.length - 1);
  const isAnswered = ({ key, spec }: Column): boolean => {
    const { plainValue: value, text } = sheet.cellByKey(index, key);
    const isBlank = isMissing(value) || value === false || same(value, spec.default);
    return !spec.compute && (!isBlank || !!text);
  };
  return hasRoom(sheet) && !sheet.field.followsCount && sheet.columns.some(isAnswered);
}

/** Adds an empty row above one in view, or else at the end. */
export function insertRow(sheet: Sheet, above?: number): void {
  const index = above === undefined ? sheet.total : sheet.indexOf(above);
  sheet.view.insertAbove(above === undefined ? undefined : sheet.idOf(above));
  sheet.form.insertMany(sheet.field.path, index, [undefined], BY_PERSON);
  const firstToFill = sheet.columns.findIndex(({ spec }) => !spec.compute && !spec.readonly);
  sheet.selectIndex(index, firstToFill);
}

export function* duplicateRows(sheet: Sheet): Work<void> {
  const indices = sheet.selectedIndices;
  const rows = sheet.field.plainValue as Values[];
  // A key that has no column, such as a record's `id`, belongs to the original alone.
  const keys = sheet.allColumns.map(({ key }) => key);
  const copyOf = (index: number): Values =>
    Object.fromEntries(keys.map((key) => [key, rows[index]?.[key]]));
  const below = indices[indices.length - 1] + 1;
  sheet.view.insertAbove(sheet.idOf(sheet.range.bottom + 1));
  yield* inSlices(sheet, { lines: indices.length, width: keys.length }, (from, to) => {
    const copies = indices.slice(from, to).map(copyOf);
    sheet.form.insertMany(sheet.field.path, below + from, copies, BY_PERSON);
  });
  sheet.selectIndex(below);
}

/** In a sorted or filtered view, selected rows need not be neighbours in the table. */
function runsOf(indices: number[]): { start: number; count: number }[] {
  const runs: { start: number; count: number }[] = [];
  for (const index of indices.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last.start + last.count === index) last.count++;
    else runs.push({ start: index, count: 1 });
  }
  return runs;
}

export function* deleteRows(sheet: Sheet): Work<void> {
  const { top } = sheet.range;
  // From the bottom up, so that the indices still to come stay true.
  const runs = runsOf(sheet.selectedIndices).reverse();
  yield* inSlices(sheet, { lines: runs.length, width: COST_OF_RUN }, (from, to) => {
    for (const { start, count } of runs.slice(from, to)) {
      sheet.form.remove(sheet.rowPath(start), { ...BY_PERSON, count });
    }
  });
  sheet.refresh();
  sheet.select({ row: top, column: sheet.active.column });
}

export function canMoveRows(sheet: Sheet, direction: Direction): boolean {
  if (sheet.isArranged) return false;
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
