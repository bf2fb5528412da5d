// Undoes or redoes a step, and shows what that has changed.
import { AbsolutePath, type Field } from '../../engine/index.js';
import type { Range, Sheet } from './sheet.js';

/** The indices of the rows that have come, or else that of the first row that is another now. */
function changedRows(before: readonly number[], now: readonly number[]): number[] {
  const known = new Set(before);
  const added = now.flatMap((id, index) => (known.has(id) ? [] : index));
  if (added.length) return added;
  const first = now.findIndex((id, index) => id !== before[index]);
  return [first < 0 ? now.length - 1 : first];
}

/** The first and the last row in view that are among some of the table's. */
function spanOf(sheet: Sheet, indices: number[]): Pick<Range, 'top' | 'bottom'> {
  const wanted = new Set(indices);
  const rows = Array.from({ length: sheet.length }, (_, row) => wanted.has(sheet.indexOf(row)));
  return { top: rows.indexOf(true), bottom: rows.lastIndexOf(true) };
}

function selectCells(sheet: Sheet, indices: number[], columns: number[]): void {
  sheet.selectIndex(indices[0]);
  const [left, right] = [Math.min(...columns), Math.max(...columns)];
  sheet.selectRange({ ...spanOf(sheet, indices), left, right });
}

/** The form has one history. Gives the field that has changed, where that is outside the table. */
export function travel(sheet: Sheet, way: 'undo' | 'redo'): Field | undefined {
  const { form, field } = sheet;
  const before = field.rowIds;
  const paths: string[] = [];
  const stop = form.on('change', ({ path }) => paths.push(path));
  form[way]();
  stop();
  sheet.refresh();

  const { rowIds } = field;
  if (rowIds !== before) {
    if (rowIds.length) selectCells(sheet, changedRows(before, rowIds), [sheet.active.column]);
    return undefined;
  }
  const indices: number[] = [];
  const columns = new Set<number>();
  for (const path of paths.filter((one) => one.startsWith(`${field.path}/`))) {
    const [index, key] = AbsolutePath.parse(path).relativeTo(field.path);
    const column = sheet.columns.findIndex((one) => one.key === `${key}` && !one.spec.compute);
    if (column < 0) continue;
    indices.push(Number(index));
    columns.add(column);
  }
  if (indices.length) selectCells(sheet, indices, [...columns]);
  const outside = !indices.length && paths.find((path) => !form.field(path).spec.compute);
  return outside ? form.field(outside) : undefined;
}
