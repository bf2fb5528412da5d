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
  const isRound = Number.isInteger(amount) || Math.round(amount * 1e4) / 1e4 === amount;
  if (isRound) return amount;
  const shown = Number(amount.toPrecision(SHOWN_DIGITS));
  return shown === Number(amount.toPrecision(CLEAN_DIGITS)) ? shown : amount;
}

const isMoment = ({ format: { kind } }: FormattedNumber): boolean =>
  kind !== 'number' && kind !== 'percent';

function textOfMoment({ amount, format: { kind } }: FormattedNumber, epoch: number): string {
  const isClock = kind === 'duration' || (amount < 1 && (kind === 'time' || !epoch));
  return isClock ? clockOf(amount) : (fromSerial(amount + epoch) ?? `${amount}`);
}

function textOfNumber({ amount, format: { kind, pad } }: FormattedNumber): string {
  if (kind === 'percent') return `${Number((amount * 100).toPrecision(SHOWN_DIGITS))}%`;
  const digits = `${withoutNoise(amount)}`;
  return pad && /^\d+$/.test(digits) ? guardFormula(pad(digits)) : digits;
}

function textOf(cell: RawCell, epoch: number): string {
  // A workbook's text needs no guard, so this one is for the formats to take off again.
  if (typeof cell === 'string') return guardFormula(cell);
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell === 'number') return `${withoutNoise(cell)}`;
  if ('failure' in cell) return guardFormula(cell.failure);
  return isMoment(cell) ? textOfMoment(cell, epoch) : textOfNumber(cell);
}

/** Nothing where the text tells all. */
function storedOf(cell: RawCell, epoch: number): Stored | undefined {
  if (typeof cell === 'number') {
    return { amount: withoutNoise(cell), epoch, isPercent: false, unit: undefined };
  }
  if (typeof cell !== 'object') return undefined;
  if ('failure' in cell) return { fault: cell.isUncalculated ? 'noResult' : 'errorCell' };
  if (isMoment(cell)) return undefined;
  const { kind, unit } = cell.format;
  return { amount: withoutNoise(cell.amount), epoch, isPercent: kind === 'percent', unit };
}

export function recordOf({ row, cells: raw }: RawRow, is1904: boolean): SheetRecord {
  const epoch = is1904 ? DAYS_TO_1904 : 0;
  const cells = new Array<string>(raw.length);
  const stored = new Array<Stored | undefined>(cells.length);
  for (let at = 0; at < cells.length; at++) {
    const cell = raw[at] ?? '';
    cells[at] = textOf(cell, epoch);
    stored[at] = storedOf(cell, epoch);
  }
  return { cells, stored, row, unclosed: false, end: 0 };
}

/**
 * A cell that is merged downwards holds for each of its rows. One that is merged sideways stays in
 * its first column, or an amount would count twice.
 */
function* spreadMerges({ rows: records, merges }: RawSheet<SheetRecord>): Work<void> {
  if (!merges.length) return;
  const places = new Map(records.map(({ row }, place) => [row, place]));
  for (const [done, merge] of merges.entries()) {
    if (done % PAUSE_EVERY === 0) yield 0;
    const first = places.get(merge.top) ?? -1;
    const at = merge.left;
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

/** Fills the merged cells, and leaves out the empty columns before the first filled one. */
export function* recordsOf(sheet: RawSheet<SheetRecord>, locale: string): Work<SheetRecord[]> {
  const { rows } = sheet;
  yield* spreadMerges(sheet);
  const left = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  for (const [index, { cells, stored }] of rows.entries()) {
    if (index % PAUSE_EVERY === 0) yield index / rows.length;
    if (cells.length - left > MAX_COLUMNS) {
      throw new SpreadsheetError(say('sheet.columns', locale, { limit: MAX_COLUMNS }));
    }
    if (left < 1) continue;
    cells.splice(0, left);
    stored?.splice(0, left);
  }
  return rows;
}
