// Turns the stored cells of a sheet into records like those of a text file, so that both kinds of
// file are read by the same rules.
import { MAX_COLUMNS, guardFormula, type SheetRecord, type Stored } from './records.js';
import { DAYS_TO_1904, clockOf, fromSerial } from './serial.js';
import { SpreadsheetError, say } from './strings.js';
import { PAUSE_EVERY, type Work } from './work.js';
import type { FormattedNumber, RawCell, RawRow, RawSheet } from './xlsx/sheet-reader.js';

/** Excel shows this many digits. */
const SHOWN_DIGITS = 15;
/** A number that is this short at those digits had only the noise of a calculation after them. */
const CLEAN_DIGITS = 12;

/** 274.65999999999997 is 274.66, but a third keeps every digit. */
function withoutNoise(amount: number): number {
  if (Number.isInteger(amount) || `${amount}`.length < SHOWN_DIGITS) return amount;
  const shown = Number(amount.toPrecision(SHOWN_DIGITS));
  return shown === Number(amount.toPrecision(CLEAN_DIGITS)) ? shown : amount;
}

/** The text of a date, a time or a duration, or nothing for another number. */
function momentOf({ amount, format }: FormattedNumber, epoch: number): string | undefined {
  const { kind } = format;
  if (kind === 'number' || kind === 'percent') return undefined;
  const isClock = kind === 'duration' || (amount < 1 && (kind === 'time' || !epoch));
  return isClock ? clockOf(amount) : (fromSerial(amount + epoch) ?? `${amount}`);
}

function describeCell(cell: RawCell, epoch: number): [text: string, stored?: Stored] {
  // A workbook's text needs no guard, so this one is for the formats to take off again.
  if (typeof cell === 'string') return [guardFormula(cell)];
  if (typeof cell === 'boolean') return [cell ? 'TRUE' : 'FALSE'];
  if (typeof cell === 'number') {
    const amount = withoutNoise(cell);
    return [`${amount}`, { amount, epoch }];
  }
  if ('failure' in cell) {
    return [guardFormula(cell.failure), { fault: cell.isUncalculated ? 'noResult' : 'errorCell' }];
  }
  const moment = momentOf(cell, epoch);
  if (moment) return [moment];
  const amount = withoutNoise(cell.amount);
  const { kind, pad } = cell.format;
  if (kind === 'percent') {
    const text = `${Number((amount * 100).toPrecision(SHOWN_DIGITS))}%`;
    return [text, { amount, epoch, isPercent: true }];
  }
  const digits = `${amount}`;
  return [pad && /^\d+$/.test(digits) ? guardFormula(pad(digits)) : digits, { amount, epoch }];
}

function recordOf({ row, cells: raw }: RawRow, left: number, epoch: number): SheetRecord {
  const cells = new Array<string>(raw.length - left).fill('');
  const stored = new Array<Stored | undefined>(cells.length);
  for (let at = 0; at < cells.length; at++) {
    const cell = raw[left + at];
    if (cell !== undefined) [cells[at], stored[at]] = describeCell(cell, epoch);
  }
  return { cells, stored, row, unclosed: false, end: 0 };
}

/**
 * A cell that is merged downwards holds for each of its rows. One that is merged sideways stays in
 * its first column, or an amount would count twice.
 */
function* spreadMerges(records: SheetRecord[], sheet: RawSheet, left: number): Work<void> {
  if (!sheet.merges.length) return;
  const places = new Map(records.map(({ row }, place) => [row, place]));
  for (const [done, merge] of sheet.merges.entries()) {
    if (done % PAUSE_EVERY === 0) yield 1;
    const first = places.get(merge.top) ?? -1;
    const at = merge.left - left;
    const anchor = records[first];
    if (!anchor?.cells[at]) continue;
    if (merge.right > merge.left) anchor.mergedWidth = merge.right - merge.left + 1;
    for (let place = first + 1; records[place]?.row <= merge.bottom; place++) {
      const { cells, stored = [] } = records[place];
      // Some programs keep a value under the merge, and a damaged file has merges that overlap.
      if (cells[at]) break;
      while (cells.length < at) cells.push('');
      cells[at] = anchor.cells[at];
      stored[at] = anchor.stored?.[at];
    }
  }
}

/** The empty columns before the first filled one are left out. */
export function* recordsOf(sheet: RawSheet, locale: string): Work<SheetRecord[]> {
  const { rows } = sheet;
  const epoch = sheet.is1904 ? DAYS_TO_1904 : 0;
  const firstFilled = ({ cells }: RawRow): number => cells.findIndex((cell) => cell !== undefined);
  const left = rows.reduce((least, row) => Math.min(least, firstFilled(row)), Infinity);
  const records: SheetRecord[] = [];
  for (const [index, row] of rows.entries()) {
    if (index % PAUSE_EVERY === 0) yield index / rows.length;
    if (row.cells.length - left > MAX_COLUMNS) {
      throw new SpreadsheetError(say('sheet.columns', locale, { limit: MAX_COLUMNS }));
    }
    records.push(recordOf(row, left, epoch));
  }
  yield* spreadMerges(records, sheet, left);
  return records;
}
