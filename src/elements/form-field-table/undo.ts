// Undoes or redoes a step, and shows what that has changed.
import { AbsolutePath, type Field } from '../../engine/index.js';
import type { Range, Sheet } from './sheet.js';

/** Goes to the rows that have come back, or else to where others have gone or moved. */
function selectRows(sheet: Sheet, before: readonly number[]): void {
  const now = sheet.field.rowIds;
  const { column } = sheet.active;
  const known = new Set(before);
  const added = now.flatMap((id, index) => (known.has(id) ? [] : index));
  if (added.length) return selectCells(sheet, added, [column]);
  const first = now.findIndex((id, index) => id !== before[index]);
  // In a view, the row that has that place in the table may be one that is filtered out.
  const row = sheet.isArranged ? sheet.active.row : first;
  return sheet.select({ row: row < 0 ? Infinity : row, column });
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

  if (field.rowIds !== before) {
    selectRows(sheet, before);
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
