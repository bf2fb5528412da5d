import type { Field, NodeSpec } from '../../engine/index.js';
import { put, type Values } from '../../support/data.js';
import { readBlock, writeBlock } from '../../spreadsheet/clipboard.js';
import { columnsOf } from '../../spreadsheet/columns.js';
import type { Problem } from '../../spreadsheet/convert.js';
import { printFragment } from '../../engine/path/fragment.js';
import type { Sheet } from './sheet.js';

const USER = { source: 'user' } as const;

/**
 * A cell that only a condition disables may be enabled by the rest of the same paste, so it takes
 * its value.
 */
const isLocked = ({ readonly, disabled, spec }: Field): boolean =>
  readonly || (disabled && typeof (spec.enabled ?? true) === 'boolean');

/**
 * Columns with the options that a source has loaded, so that their labels can be read and written.
 */
export function withOptions(sheet: Sheet, columns: NodeSpec[]): NodeSpec[] {
  return columns.map((column) => {
    if (typeof column.options !== 'function' || !sheet.field.rowIds.length) return column;
    const { options, remote } = sheet.form.field(
      `${sheet.rowPath(0)}/${printFragment(column.key!)}`,
    );
    return options.length && !remote ? { ...column, options } : column;
  });
}

/**
 * Makes unreadable cells missing with their text kept, as if it had been typed. `indexOf` places a
 * problem's row.
 */
export function flagUnreadable(
  sheet: Sheet,
  problems: Problem[],
  indexOf: (index: number) => number,
): void {
  const cells = problems.flatMap(({ index, column }) =>
    index === undefined
      ? []
      : sheet.form.field(`${sheet.rowPath(indexOf(index))}/${printFragment(column!)}`),
  );
  for (const cell of cells)
    if (!cell.spec.compute && typeof cell.plainValue === 'string' && !cell.spec.options)
      cell.set(null, { text: cell.plainValue });
}

export function insertRow(sheet: Sheet, index: number): void {
  sheet.form.insertMany(sheet.field.path, index, [undefined], USER);
  sheet.selectIndex(
    index,
    Math.max(
      0,
      sheet.columns.findIndex((column) => !column.compute && !column.readonly),
    ),
  );
}

export function duplicateRows(sheet: Sheet): void {
  const indices = sheet.selectedIndices;
  const rows = sheet.field.plainValue as Values[];
  // A key that has no column, such as a record's `id`, belongs to the original alone.
  const keys = [...columnsOf(sheet.field.spec), ...sheet.columns].map(({ key }) => key!);
  const copies = indices.map((index) =>
    Object.fromEntries(keys.map((key) => [key, rows[index]?.[key]])),
  );
  sheet.form.insertMany(sheet.field.path, indices.at(-1)! + 1, copies, USER);
  sheet.selectIndex(indices.at(-1)! + 1);
}

export function deleteRows(sheet: Sheet): void {
  const indices = sheet.selectedIndices;
  sheet.form.batch(() => {
    for (let end = indices.length; end > 0;) {
      let start = end - 1;
      while (start && indices[start - 1] === indices[start] - 1) start--;
      sheet.form.remove(sheet.rowPath(indices[start]), { ...USER, count: end - start });
      end = start;
    }
  });
  sheet.refresh();
  sheet.select({ row: sheet.range.top, column: sheet.active.column });
}

export function canMoveRows(sheet: Sheet, step: 1 | -1): boolean {
  const { top, bottom } = sheet.range;
  return !sheet.onlyErrors && (step < 0 ? top > 0 : bottom < sheet.length - 1);
}

/** The neighbour jumps over the selection, which moves it however many rows it has. */
export function moveRows(sheet: Sheet, step: 1 | -1): void {
  const { top, bottom } = sheet.range;
  if (canMoveRows(sheet, step))
    sheet.form.move(sheet.rowPath(step < 0 ? top - 1 : bottom + 1), step < 0 ? bottom : top, USER);
}

export function clearRange(sheet: Sheet): void {
  const { left, right } = sheet.range;
  const columns = sheet.columns.slice(left, right + 1);
  const cells = sheet.selectedIndices
    .flatMap((index) => columns.map((_, i) => sheet.cell(index, left + i)))
    .filter((cell) => !cell.readonly && !cell.disabled);
  sheet.form.batch(() => cells.forEach((cell) => cell.clear()));
}

/**
 * The table's rows as a spreadsheet should get them: unreadable text as it was typed, and no
 * passwords.
 */
export function rowsForExport(sheet: Sheet, indices?: number[]): Values[] {
  const { field, columns } = sheet;
  const all = field.plainValue as Values[];
  const flawed = new Set(field.rowsWithErrors);
  const secrets = columns.filter(({ input }) => input === 'password');
  return (indices ?? [...all.keys()]).map((index) => {
    if (!flawed.has(index) && !secrets.length) return all[index];
    const row = { ...all[index] };
    if (flawed.has(index))
      columns.forEach(({ key }, column) =>
        put(row, key!, row[key!] ?? sheet.cell(index, column).text),
      );
    for (const { key } of secrets) put(row, key!, null);
    return row;
  });
}

export function copyRange(sheet: Sheet): string {
  const { left, right } = sheet.range;
  const columns = withOptions(sheet, sheet.columns.slice(left, right + 1));
  const rows = rowsForExport(sheet, sheet.selectedIndices).map((row) =>
    columns.map(({ key }) => row[key!]),
  );
  return writeBlock(rows, columns, sheet.form.locale);
}

/**
 * Fills from the selection's first cell, adding rows, as one change. Tells whether cells fell off
 * the side.
 */
export function paste(sheet: Sheet, text: string): boolean {
  const { form, field } = sheet;
  const { top, bottom, left, right } = sheet.range;
  const columns = withOptions(sheet, sheet.columns.slice(left));
  let block = readBlock(text, columns, form.locale);
  // One value fills the whole selection.
  if (block.height === 1 && block.values.length === 1 && !block.clipped && sheet.isRange) {
    const line = new Array(right - left + 1).fill(text.replace(/\r?\n$/, '')).join('\t');
    block = readBlock(`${line}\n`.repeat(bottom - top + 1), columns, form.locale);
  }
  const { height, values, problems, clipped } = block;
  const existing = Math.min(height, sheet.length - top);
  const end = field.rowIds.length;
  const indexOf = (row: number): number =>
    row < existing ? sheet.indexOf(top + row) : end + row - existing;

  // Every lock is read before any write, since to read one would settle the totals each time.
  const writes: [Field, unknown][] = [];
  const skipped = new Set<string>();
  for (let row = 0; row < existing; row++) {
    values.forEach((list, i) => {
      const cell = sheet.cell(indexOf(row), left + i);
      if (isLocked(cell)) skipped.add(`${row} ${cell.key}`);
      else writes.push([cell, list[row]]);
    });
  }
  const isOpen = ({ readonly, enabled }: NodeSpec): boolean =>
    readonly !== true && enabled !== false;
  const added = Array.from({ length: height - existing }, (_, row) =>
    Object.fromEntries(
      values.flatMap((list, i) =>
        isOpen(columns[i]) ? [[columns[i].key!, list[existing + row]]] : [],
      ),
    ),
  );
  form.batch(() => {
    form.insertMany(field.path, '-', added, USER);
    for (const [cell, value] of writes) cell.set(value);
    flagUnreadable(
      sheet,
      problems.filter(({ index, column }) => !skipped.has(`${index} ${column}`)),
      indexOf,
    );
  });
  field.showIssues();
  sheet.refresh();
  sheet.select({ row: top, column: left });
  sheet.select({ row: top + height - 1, column: left + values.length - 1 }, true);
  return clipped;
}
