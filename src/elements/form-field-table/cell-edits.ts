// Clears, copies and pastes the selected cells.
import { AbsolutePath, type Field } from '../../engine/index.js';
import { readBlock, readingBlock, writeBlock, type Block } from '../../spreadsheet/clipboard.js';
import type { Column } from '../../spreadsheet/columns.js';
import { between, finish, type Work } from '../../spreadsheet/work.js';
import { put, type Values } from '../../support/data.js';
import { controlClassOf } from '../control/describe.js';
import { flagUnreadable, rowsForExport, withOptions } from './exchange.js';
import { BY_PERSON } from './row-edits.js';
import type { Sheet } from './sheet.js';
import { inSlices } from './slices.js';

/** Beyond these, in characters and in rows, pasted text is read in slices too. */
const LONG_TEXT = 100_000;
const LONG_SELECTION = 5000;
/** The share of the progress that goes to that. */
const READING = 0.2;

export function clearRange(sheet: Sheet): Work<void> {
  const columns = sheet.selectedColumns;
  const indices = sheet.selectedIndices;
  return inSlices(sheet, { lines: indices.length, width: columns.length }, (from, to) => {
    const cells = indices
      .slice(from, to)
      .flatMap((index) => columns.map(({ key }) => sheet.cellByKey(index, key)))
      .filter((cell) => !cell.readonly && !cell.disabled);
    for (const cell of cells) cell.clear();
  });
}

/** Ticks a cell or unticks it. One with three states goes round through missing. */
export function toggleActiveCell({ activeCell: cell }: Sheet): void {
  if (!cell || cell.readonly || cell.disabled) return;
  const value = cell.plainValue;
  cell.set(cell.spec.tristate && value === false ? null : value !== true);
}

/** Puts the text of a block through the masks of its columns, as typing would. */
function masked(block: Block, columns: Column[], { form }: Sheet): Block {
  const problems = [...block.problems];
  const values = block.values.map((list, at) => {
    const { key, spec } = columns[at];
    const asTyped = spec.formatter && controlClassOf(spec.type).inCell?.asTyped;
    if (!asTyped) return list;
    return list.map((text, index) => {
      const value = typeof text === 'string' ? asTyped(text, { spec, form }) : text;
      // The cell has words of its own for it.
      if (value === null && text !== null) problems.push({ message: '', column: key, index });
      return value ?? text;
    });
  });
  return { ...block, values, problems };
}

/** Gives a cell some text without its control. Text that cannot be read is kept, and flagged. */
export function writeInto(sheet: Sheet, cell: Field, text: string): void {
  const column = { key: cell.key, spec: cell.spec, type: cell.traits };
  const columns = withOptions(sheet, [column]);
  const { values, problems } = masked(readBlock(text, columns, sheet.form.locale), columns, sheet);
  const [index] = AbsolutePath.parse(cell.path).relativeTo(sheet.field.path);
  sheet.form.batch(() => {
    cell.set(values[0]?.[0] ?? null);
    flagUnreadable(sheet, problems, () => Number(index));
  });
}

export function copyRange(sheet: Sheet): string {
  const columns = withOptions(sheet, sheet.selectedColumns);
  const rows = rowsForExport(sheet, sheet.selectedIndices);
  const values = rows.map((row) => columns.map(({ key }) => row[key]));
  return writeBlock(values, columns, sheet.form.locale);
}

/** A cell that only a condition disables takes its value: the rest of the paste may enable it. */
export function refusesPaste({ readonly, disabled, spec }: Field): boolean {
  const hasCondition = typeof (spec.enabled ?? true) !== 'boolean';
  return readonly || (disabled && !hasCondition);
}

/** Some lines of a block as new rows. */
function newRowsOf({ values }: Block, columns: Column[], first: number, end: number): Values[] {
  const rows = Array.from({ length: end - first }, (): Values => ({}));
  for (const [at, list] of values.entries()) {
    const { key, spec } = columns[at];
    if (spec.readonly === true || spec.enabled === false) continue;
    rows.forEach((row, offset) => put(row, key, list[first + offset]));
  }
  return rows;
}

/**
 * Fills from the selection's first cell, adding rows, as one change. A block is repeated as often as
 * it fits into the selection.
 */
export function* paste(sheet: Sheet, text: string): Work<Pick<Block, 'clipped'>> {
  const { form, field, total } = sheet;
  const { top, bottom, left, right } = sheet.range;
  const columns = withOptions(sheet, sheet.columns.slice(left));
  const room = { height: bottom - top + 1, width: right - left + 1 };
  const reading = readingBlock(text, columns, form.locale, room);
  const isLong = text.length > LONG_TEXT || room.height > LONG_SELECTION;
  const read = isLong ? yield* between(0, READING, reading) : finish(reading);
  const block = masked(read, columns, sheet);
  const { height, values } = block;
  const overwritten = Math.min(height, sheet.length - top);
  const indices = Array.from({ length: height }, (_, line) =>
    line < overwritten ? sheet.indexOf(top + line) : total + line - overwritten,
  );

  function write(from: number, to: number): void {
    // Every lock is read before any write, since to read one would settle the totals each time.
    const writes: [Field, unknown][] = [];
    const refused = new Set<string>();
    for (let line = from; line < Math.min(to, overwritten); line++) {
      for (const [at, list] of values.entries()) {
        const cell = sheet.cell(indices[line], left + at);
        if (refusesPaste(cell)) refused.add(`${line} ${cell.key}`);
        else writes.push([cell, list[line]]);
      }
    }
    const problems = block.problems.filter(
      ({ index = -1, column }) => index >= from && index < to && !refused.has(`${index} ${column}`),
    );
    const added = newRowsOf(block, columns, Math.max(from, overwritten), to);
    form.insertMany(field.path, '-', added, BY_PERSON);
    for (const [cell, value] of writes) cell.set(value);
    flagUnreadable(sheet, problems, (line) => indices[line]);
  }

  sheet.view.insertAbove(undefined);
  const writing = inSlices(sheet, { lines: height, width: values.length }, write);
  yield* between(isLong ? READING : 0, 1, writing);
  field.showIssues();
  sheet.refresh();
  sheet.selectRange({ top, left, bottom: top + height - 1, right: left + values.length - 1 });
  return block;
}
