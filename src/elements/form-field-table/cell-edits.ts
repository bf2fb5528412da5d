// Clears, copies and pastes the selected cells.
import type { Field } from '../../engine/index.js';
import { readBlock, writeBlock, type Block } from '../../spreadsheet/clipboard.js';
import type { Column } from '../../spreadsheet/columns.js';
import { put, type Values } from '../../support/data.js';
import { flagUnreadable, rowsForExport, withOptions } from './exchange.js';
import { BY_PERSON } from './row-edits.js';
import type { Sheet } from './sheet.js';

export function clearRange(sheet: Sheet): void {
  const columns = sheet.selectedColumns;
  const cells = sheet.selectedIndices
    .flatMap((index) => columns.map(({ key }) => sheet.cellByKey(index, key)))
    .filter((cell) => !cell.readonly && !cell.disabled);
  sheet.form.batch(() => {
    for (const cell of cells) cell.clear();
  });
}

/** Ticks a cell or unticks it. One with three states goes round through missing. */
export function toggleActiveCell({ activeCell: cell }: Sheet): void {
  if (!cell || cell.readonly || cell.disabled) return;
  const value = cell.plainValue;
  cell.set(cell.spec.tristate && value === false ? null : value !== true);
}

/** Gives a cell some text without its control. Text that cannot be read is kept, and flagged. */
export function writeInto(sheet: Sheet, cell: Field, text: string): void {
  const column = { key: cell.key, spec: cell.spec, type: cell.traits };
  const { values, problems } = readBlock(text, withOptions(sheet, [column]), sheet.form.locale);
  cell.set(values[0]?.[0] ?? null, { text: problems.length ? text : undefined });
}

export function copyRange(sheet: Sheet): string {
  const columns = withOptions(sheet, sheet.selectedColumns);
  const rows = rowsForExport(sheet, sheet.selectedIndices);
  const values = rows.map((row) => columns.map(({ key }) => row[key]));
  return writeBlock(values, columns, sheet.form.locale);
}

/** A cell that only a condition disables takes its value: the rest of the paste may enable it. */
function refusesPaste({ readonly, disabled, spec }: Field): boolean {
  const hasCondition = typeof (spec.enabled ?? true) !== 'boolean';
  return readonly || (disabled && !hasCondition);
}

/** Reads pasted text. One value is repeated, to fill the whole selection. */
function blockFor(sheet: Sheet, text: string, columns: Column[]): Block {
  const { locale } = sheet.form;
  const block = readBlock(text, columns, locale);
  const isOneValue = block.height === 1 && block.values.length === 1 && !block.clipped;
  if (!isOneValue || !sheet.isRange) return block;
  // It is repeated as text, since each column reads it in its own way.
  const { top, bottom } = sheet.range;
  const cell = text.replace(/\r?\n$/, '');
  const line = sheet.selectedColumns.map(() => cell).join('\t');
  return readBlock(`${line}\n`.repeat(bottom - top + 1), columns, locale);
}

/** The lines of a block from `first` on, as new rows. */
function newRowsOf({ height, values }: Block, columns: Column[], first: number): Values[] {
  const rows = Array.from({ length: height - first }, (): Values => ({}));
  for (const [at, list] of values.entries()) {
    const { key, spec } = columns[at];
    if (spec.readonly === true || spec.enabled === false) continue;
    rows.forEach((row, offset) => put(row, key, list[first + offset]));
  }
  return rows;
}

/** Fills from the selection's first cell, adding rows, as one change. */
export function paste(sheet: Sheet, text: string): Pick<Block, 'clipped'> {
  const { form, field, total } = sheet;
  const { top, left } = sheet.range;
  const columns = withOptions(sheet, sheet.columns.slice(left));
  const block = blockFor(sheet, text, columns);
  const { height, values } = block;
  const overwritten = Math.min(height, sheet.length - top);
  const indexOf = (line: number): number =>
    line < overwritten ? sheet.indexOf(top + line) : total + line - overwritten;

  // Every lock is read before any write, since to read one would settle the totals each time.
  const writes: [Field, unknown][] = [];
  const refused = new Set<string>();
  for (let line = 0; line < overwritten; line++) {
    for (const [at, list] of values.entries()) {
      const cell = sheet.cell(indexOf(line), left + at);
      if (refusesPaste(cell)) refused.add(`${line} ${cell.key}`);
      else writes.push([cell, list[line]]);
    }
  }
  const problems = block.problems.filter(({ index, column }) => !refused.has(`${index} ${column}`));
  form.batch(() => {
    form.insertMany(field.path, '-', newRowsOf(block, columns, overwritten), BY_PERSON);
    for (const [cell, value] of writes) cell.set(value);
    flagUnreadable(sheet, problems, indexOf);
  });

  field.showIssues();
  sheet.refresh();
  sheet.select({ row: top, column: left });
  sheet.extendTo({ row: top + height - 1, column: left + values.length - 1 });
  return block;
}
