import type { NodeSpec } from '../engine/definition/spec.js';
import { readingsOf, type Reading } from './cells.js';
import { labelOf } from './columns.js';
import { unguardFormula, type SheetRecord } from './records.js';
import { say } from './strings.js';

export interface Problem {
  message: string;
  /** The row as a spreadsheet numbers it, from 1. */
  row?: number;
  /** The key of the column, or the header of one that is not used. */
  column?: string;
  /** For a cell that cannot be read: the index in `rows` of the row that keeps its text. */
  index?: number;
}

/** Work that pauses now and then with how far it is, from 0 to 1. */
export type Work<T> = Generator<number, T>;

export const PAUSE_EVERY = 1000;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Runs work in slices, so that a page stays responsive. It rejects when `signal` aborts. */
export async function finishGently<T>(
  work: Work<T>,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<T> {
  for (let sliceEnd = 0; ;) {
    signal.throwIfAborted();
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() < sliceEnd) continue;
    onProgress(step.value);
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = Date.now() + 25;
  }
}

/** Places a part of some work between two marks of the whole. */
export function* between<T>(from: number, to: number, work: Work<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

export const shorten = (text: string): string =>
  text.length > 60 ? `${text.slice(0, 60)}…` : text;

/**
 * Narrows the readings to those that fit every readable cell. Where none does, gives two cells that
 * disagree.
 */
function* decide(
  readings: Reading[],
  cells: string[],
): Work<{ reading?: Reading; conflict?: [string, string] }> {
  let left = readings;
  let witness = '';
  for (let i = 0; i < cells.length && readings.length > 1; i++) {
    if (i % PAUSE_EVERY === 0) yield i / cells.length;
    const cell = cells[i];
    // Whole numbers and ISO dates read the same every way.
    if (/^(-?\d{0,7}|\d{4}-\d\d-\d\d)$/.test(cell)) continue;
    if (left.length === 1 && left[0](cell) !== null) continue;
    const fitting = readings.filter((reading) => reading(cell) !== null);
    const both = left.filter((reading) => fitting.includes(reading));
    if (fitting.length && !both.length) return { conflict: [witness, cell] };
    if (fitting.length && both.length < left.length) [left, witness] = [both, cell];
  }
  return { reading: left[0] };
}

/**
 * The values of one column. A cell that cannot be read keeps its text, and is added to `problems`.
 */
export function* convertColumn(
  column: NodeSpec,
  rows: SheetRecord[],
  at: number,
  locale: string,
  problems: Problem[],
): Work<unknown[]> {
  const cells = rows.map((row) => row.cells[at] ?? '');
  const readings = readingsOf(column, locale);
  const label = labelOf(column, locale);
  const { reading, conflict } = yield* between(0, 0.5, decide(readings, cells));
  if (conflict) {
    const [first, second] = conflict;
    problems.push({
      message: say('sheet.conflict', locale, { column: label, first, second }),
      column: column.key,
    });
  }
  // In a column that is written in two ways, only a cell that can mean just one thing is read.
  const unambiguous: Reading = (cell) => {
    const values = new Set(readings.map((read) => read(cell)).filter((value) => value !== null));
    return values.size === 1 ? [...values][0] : null;
  };
  const read = reading ?? unambiguous;
  const values = new Array<unknown>(cells.length);
  for (let index = 0; index < cells.length; index++) {
    if (index % PAUSE_EVERY === 0) yield 0.5 + index / cells.length / 2;
    const text = cells[index];
    values[index] = text ? read(text) : column.multiple ? [] : null;
    if (values[index] !== null || !text.trim()) continue;
    values[index] = unguardFormula(text);
    const { row } = rows[index];
    problems.push({
      message: say('sheet.unreadable', locale, {
        row: `${row}`,
        column: label,
        text: shorten(text),
      }),
      row,
      column: column.key,
      index,
    });
  }
  return values;
}
