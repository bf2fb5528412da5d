// Finds which ways of reading fit all the cells of a column. A column is read in one way
// throughout, so that `1,234` means the same in each row.
import type { Reading } from './formats/format.js';
import type { SheetRecord } from './records.js';
import { PAUSE_EVERY, type Work } from './work.js';

/** Whole numbers and ISO dates read the same every way. */
const UNAMBIGUOUS = /^(-?\d{0,7}|\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?)$/;

export interface Survey {
  /** The readings that fit every readable cell, in the order given. */
  fitting: Reading[];
  /** Two cells that no one reading fits. */
  conflict?: { first: string; second: string };
}

/** The cells of a column that are to be read from their text. Any other is empty here. */
export const textsAt = (records: SheetRecord[], at: number): string[] =>
  records.map(({ cells, stored }) => (stored?.[at] ? '' : (cells[at] ?? '')));

/** The different values that a cell can have. */
function meaningsOf(cell: string, readings: Reading[]): unknown[] {
  const values = readings.map((read) => read(cell)).filter((value) => value !== null);
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

/** For a column that is written in two ways: reads only a cell that can mean just one thing. */
const whereAllAgree =
  (readings: Reading[]): Reading =>
  (cell) => {
    const values = meaningsOf(cell, readings);
    return values.length === 1 ? values[0] : null;
  };

/** @param differsOnDigits - Whether even whole numbers tell the readings apart. */
export function* survey(
  readings: Reading[],
  cells: string[],
  differsOnDigits = false,
): Work<Survey> {
  if (readings.length === 1) return { fitting: readings };
  let candidates = readings;
  let decidingCell = '';
  for (let index = 0; index < cells.length; index++) {
    if (index % PAUSE_EVERY === 0) yield index / cells.length;
    const cell = cells[index];
    if (differsOnDigits ? !cell : UNAMBIGUOUS.test(cell)) continue;
    if (candidates.length === 1 && candidates[0](cell) !== null) continue;
    const fitting = readings.filter((read) => read(cell) !== null);
    if (!fitting.length) continue;
    const remaining = candidates.filter((read) => fitting.includes(read));
    if (!remaining.length) {
      const conflict = { first: decidingCell, second: cell };
      return { fitting: [whereAllAgree(readings)], conflict };
    }
    if (remaining.length < candidates.length) decidingCell = cell;
    candidates = remaining;
  }
  return { fitting: candidates };
}

/** The first cell that the readings give different values for. */
export function* firstAmbiguous(readings: Reading[], cells: string[]): Work<string | undefined> {
  for (let index = 0; readings.length > 1 && index < cells.length; index++) {
    if (index % PAUSE_EVERY === 0) yield index / cells.length;
    const cell = cells[index];
    if (!UNAMBIGUOUS.test(cell) && meaningsOf(cell, readings).length > 1) return cell;
  }
  return undefined;
}
