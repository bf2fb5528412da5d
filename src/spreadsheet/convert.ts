// Turns the cells of one column into values. A column is read in one way throughout, so that
// `1,234` means the same in each row.
import { formatOf } from './cells.js';
import { holdsArray, isBuiltIn, labelOf, type Column } from './columns.js';
import type { Reading } from './formats/format.js';
import { shorten, type Problem } from './problem.js';
import { unguardFormula, type SheetRecord } from './records.js';
import { say } from './strings.js';
import { PAUSE_EVERY, between, type Work } from './work.js';

/** Whole numbers and ISO dates read the same every way. */
const UNAMBIGUOUS = /^(-?\d{0,7}|\d{4}-\d\d-\d\d)$/;

/** The share of the progress that goes to choosing a reading. */
const CHOOSING = 0.5;

interface Choice {
  reading: Reading;
  /** Two cells that no one reading fits. */
  conflict?: { first: string; second: string };
}

/** For a column that is written in two ways: reads only a cell that can mean just one thing. */
function whereAllAgree(readings: Reading[]): Reading {
  return (cell) => {
    const values = new Set(readings.map((read) => read(cell)));
    values.delete(null);
    return values.size === 1 ? [...values][0] : null;
  };
}

/** Narrows the readings to those that fit every readable cell, and takes the first. */
function* chooseReading(readings: Reading[], cells: string[]): Work<Choice> {
  if (readings.length === 1) return { reading: readings[0] };
  let candidates = readings;
  let decidingCell = '';
  for (let index = 0; index < cells.length; index++) {
    if (index % PAUSE_EVERY === 0) yield index / cells.length;
    const cell = cells[index];
    if (UNAMBIGUOUS.test(cell)) continue;
    if (candidates.length === 1 && candidates[0](cell) !== null) continue;
    const fitting = readings.filter((read) => read(cell) !== null);
    if (!fitting.length) continue;
    const remaining = candidates.filter((read) => fitting.includes(read));
    if (!remaining.length) {
      return { reading: whereAllAgree(readings), conflict: { first: decidingCell, second: cell } };
    }
    if (remaining.length < candidates.length) decidingCell = cell;
    candidates = remaining;
  }
  return { reading: candidates[0] };
}

/**
 * The values of one column. A cell that cannot be read keeps its text, and is added to `problems`.
 *
 * @param at - The place of its cell in each record.
 */
export function* convertColumn(
  column: Column,
  records: SheetRecord[],
  at: number,
  locale: string,
  problems: Problem[],
): Work<unknown[]> {
  const cells = records.map((record) => record.cells[at] ?? '');
  const format = formatOf(column);
  const label = labelOf(column, locale);
  const choosing = chooseReading(format.readings(column, locale), cells);
  const { reading, conflict } = yield* between(0, CHOOSING, choosing);
  if (conflict) {
    const message = say('sheet.conflict', locale, { column: label, ...conflict });
    problems.push({ message, column: column.key });
  }

  function valueAt(index: number): unknown {
    const cell = cells[index];
    if (!cell) {
      const isList = holdsArray(column) && (!!column.type.writtenAs || !isBuiltIn(column));
      return isList || (column.spec.multiple && !column.type.shape) ? [] : null;
    }
    const value = reading(cell);
    if (value !== null && (format.takes?.(column, value) ?? true)) return value;
    if (!cell.trim()) return null;
    const { row } = records[index];
    const params = { row: `${row}`, column: label, text: shorten(cell) };
    const message = say('sheet.unreadable', locale, params);
    problems.push({ message, row, column: column.key, index });
    return unguardFormula(cell);
  }

  const values = new Array<unknown>(cells.length);
  for (let index = 0; index < cells.length; index++) {
    if (index % PAUSE_EVERY === 0) yield CHOOSING + ((1 - CHOOSING) * index) / cells.length;
    values[index] = valueAt(index);
  }
  return values;
}
