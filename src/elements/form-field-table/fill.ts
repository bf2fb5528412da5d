// Fills cells from others: Ctrl+D, Ctrl+Enter and the handle.
import { addDays, addMonths, daysBetween } from '../../engine/expression/dates.js';
import type { Field } from '../../engine/index.js';
import { isDateValue } from '../../engine/rules/date.js';
import { writeBlock } from '../../spreadsheet/clipboard.js';
import type { Work } from '../../spreadsheet/work.js';
import { Fraction, minus, plus, times } from '../../support/fraction.js';
import { refusesPaste, writeInto } from './cell-edits.js';
import { rowsForExport, withOptions } from './exchange.js';
import { hasRowOptions } from './row-labels.js';
import type { Range, Sheet } from './sheet.js';
import { inSlices } from './slices.js';

interface FillOptions {
  /** Whether a series in a column goes on. */
  countsOn?: boolean;
  /** Whether it is undone together with the step before. */
  continues?: boolean;
}

/** The value at some distance from the first of a series. */
type Series = (distance: number) => unknown;

/** A place from `first` to `last`, going round in either direction. */
function wrap(place: number, first: number, last: number): number {
  const size = last - first + 1;
  return first + ((((place - first) % size) + size) % size);
}

const DAYS_IN_MONTH = 30.44;

const isDay = (value: unknown): value is string => typeof value === 'string' && isDateValue(value);

/** Two or more numbers, days or months that are evenly spaced go on in the same steps. */
function seriesOf(values: unknown[]): Series | undefined {
  const [first, second] = values;
  let series: Series | undefined;
  if (typeof first === 'number' && typeof second === 'number') {
    const step = minus(Fraction.of(second), Fraction.of(first));
    series = (distance) => +plus(Fraction.of(first), times(step, Fraction.of(distance)));
  } else if (isDay(first) && isDay(second)) {
    const days = daysBetween(first, second);
    const months = Math.round(days / DAYS_IN_MONTH);
    const isMonthly = months && addMonths(first, months) === second;
    series = (distance) =>
      isMonthly ? addMonths(first, months * distance) : addDays(first, days * distance);
  }
  return values.every((value, distance) => series?.(distance) === value) ? series : undefined;
}

/** Gives the function that copies a cell. One with other options or from another column goes as text. */
function copierFor(sheet: Sheet): (source: Field, index: number, target: Field) => void {
  const columns = new Map(withOptions(sheet, sheet.columns).map((one) => [one.key, one]));
  const texts = new Map<Field, string>();
  return (source, index, target) => {
    const column = columns.get(source.key);
    if (!column || (source.key === target.key && !hasRowOptions(column))) {
      return target.set(source.plainValue, { text: source.text });
    }
    const text =
      texts.get(source) ??
      writeBlock([[rowsForExport(sheet, [index])[0][source.key]]], [column], sheet.form.locale);
    texts.set(source, text);
    return writeInto(sheet, target, text);
  };
}

/** Repeats the cells of `source` over the rest of `target`. */
export function* fill(
  sheet: Sheet,
  source: Range,
  target: Range,
  { countsOn, continues }: FillOptions = {},
): Work<void> {
  const { top, left, bottom, right } = target;
  const indices = Array.from({ length: bottom - top + 1 }, (_, line) => sheet.indexOf(top + line));
  const places = Array.from({ length: right - left + 1 }, (_, at) => left + at);
  const sourceIndices = indices.slice(source.top - top, source.bottom - top + 1);
  const series = places.map((column) => {
    const mayCount = countsOn && column >= source.left && column <= source.right;
    const values = mayCount ? sourceIndices.map((at) => sheet.cell(at, column).plainValue) : [];
    return seriesOf(values);
  });
  const copy = copierFor(sheet);

  function writeOf(row: number, column: number): (() => void) | undefined {
    const fromRow = wrap(row, source.top, source.bottom);
    const fromColumn = wrap(column, source.left, source.right);
    const cell = sheet.cell(indices[row - top], column);
    if ((fromRow === row && fromColumn === column) || refusesPaste(cell)) return undefined;
    const goOn = series[column - left];
    const index = indices[fromRow - top];
    if (goOn) return () => cell.set(goOn(row - source.top));
    return () => copy(sheet.cell(index, fromColumn), index, cell);
  }

  yield* inSlices(sheet, { lines: indices.length, width: places.length, continues }, (from, to) => {
    // Every lock is read before any write, since to read one would settle the totals each time.
    const writes = indices
      .slice(from, to)
      .flatMap((_, line) => places.map((column) => writeOf(top + from + line, column)));
    for (const write of writes) write?.();
  });
  sheet.field.showIssues();
}

/** Copies the selection's first row down it. One row alone is filled from the row above. */
export function* fillDown(sheet: Sheet): Work<void> {
  const { range } = sheet;
  const top = range.top === range.bottom ? range.top - 1 : range.top;
  if (top >= 0) yield* fill(sheet, { ...range, top, bottom: top }, { ...range, top });
}

/** Copies the active cell to the whole selection. */
export function fillFromActive(sheet: Sheet, continues: boolean): Work<void> {
  const { row, column } = sheet.active;
  const source = { top: row, bottom: row, left: column, right: column };
  return fill(sheet, source, sheet.range, { continues });
}
