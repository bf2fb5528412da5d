// Turns the cells of one column into values.
import { formatOf } from './cells.js';
import { holdsArray, isBuiltIn, labelOf, type Column } from './columns.js';
import { mixedUnits, withUnit } from './formats/units.js';
import type { Decision } from './habits.js';
import { shorten, type Problem } from './problem.js';
import { unguardFormula, type SheetRecord } from './records.js';
import { say } from './strings.js';
import { survey, textsAt } from './survey.js';
import { PAUSE_EVERY, between, type Work } from './work.js';

/** The share of the progress that goes to choosing a reading. */
const CHOOSING = 0.5;

/** How databases write that there is no value. A column that takes text keeps it. */
const NO_VALUE = /^(NULL|null|\\N|\(null\)|<null>|\[NULL\])$/;

/**
 * The values of one column, read as has been decided. A cell that cannot be read keeps its text,
 * and is added to `problems`.
 *
 * @param at - The place of its cell in each record.
 */
export function* convertCells(
  column: Column,
  records: SheetRecord[],
  at: number,
  { reading, conflict }: Decision,
  locale: string,
  problems: Problem[],
): Work<unknown[]> {
  const format = formatOf(column);
  const label = labelOf(column, locale);
  const readStored = format.fromStored?.(column, locale);

  function reportConflict(cells: Decision['conflict']): void {
    if (!cells) return;
    const message = say('sheet.conflict', locale, { column: label, ...cells });
    problems.push({ message, column: column.key });
  }

  function missing(): unknown {
    const isList = holdsArray(column) && (!!column.type.writtenAs || !isBuiltIn(column));
    return isList || (column.spec.multiple && !column.type.shape) ? [] : null;
  }

  function read({ cells, stored }: SheetRecord): unknown {
    const kept = stored?.[at];
    if (kept && 'fault' in kept) return null;
    const exact = kept && readStored?.(kept);
    return exact === undefined ? reading(cells[at]) : exact;
  }

  function valueAt(index: number): unknown {
    const { cells, stored, row } = records[index];
    const cell = cells[at];
    if (!cell) return missing();
    const value = read(records[index]);
    if (value !== null && (format.takes?.(column, value) ?? true)) return value;
    if (!cell.trim() || NO_VALUE.test(cell)) return missing();
    const kept = stored?.[at];
    const cause = kept && 'fault' in kept ? kept.fault : (format.refusal ?? 'unreadable');
    const hasUnit = kept && 'unit' in kept && kept.unit;
    const text = hasUnit ? withUnit(kept) : unguardFormula(cell);
    const params = { row: `${row}`, column: label, text: shorten(text) };
    const message = say(`sheet.${cause}`, locale, params);
    problems.push({ message, row, column: column.key, index });
    return text;
  }

  reportConflict(conflict);
  const values = new Array<unknown>(records.length);
  for (let index = 0; index < records.length; index++) {
    if (index % PAUSE_EVERY === 0) yield index / records.length;
    values[index] = valueAt(index);
  }
  if (column.type.writtenAs === 'number') {
    reportConflict(mixedUnits(column.spec, records, at, values));
  }
  return values;
}

/** The same for a column on its own, as from the clipboard: its cells and the locale decide. */
export function* convertColumn(
  column: Column,
  records: SheetRecord[],
  at: number,
  locale: string,
  problems: Problem[],
): Work<unknown[]> {
  const format = formatOf(column);
  const readings = format.readings(column, locale);
  const surveying = survey(readings, textsAt(records, at), format.differsOnDigits);
  const { fitting, conflict } = yield* between(0, CHOOSING, surveying);
  const decision = { reading: fitting[0], conflict };
  return yield* between(CHOOSING, 1, convertCells(column, records, at, decision, locale, problems));
}
