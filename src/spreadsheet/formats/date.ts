// Cells of days and times. They are written as ISO, which a spreadsheet reads in any locale.
import { isDateValue, type DateMode } from '../../engine/rules/date.js';
import { mimicsIso, orderOf } from '../../formatters/day.js';
import type { StoredNumber } from '../records.js';
import { clockOf, fromSerial, toSerial } from '../serial.js';
import { dateReading, inMode, modeOf } from './date-reading.js';
import type { CellFormat, Reading } from './format.js';
import { hasTimeOfDay, hasZone } from './timestamp.js';

const ISO = /^\d[\d:T.-]*$/;
/** A time as a share of the day. */
const DAY_FRACTION = /^0[.,]\d+$/;
/** In a workbook, a smaller number is more likely a year or a count than a day. */
const FIRST_SERIAL = 3000;
/** Spreadsheets show these built-in formats in their user's own way. */
const FORMAT_IDS = { date: 14, time: 20, datetime: 22 };

/** The locale's own way first, unless it would misread the ISO days that files mostly hold. */
export function dayOrdersOf(locale: string): string[] {
  const usual = orderOf(locale);
  const others = ['dmy', 'mdy'].filter((order) => order !== usual);
  return mimicsIso(locale) ? others : [usual, ...others];
}

const readDayFraction: Reading = (cell) =>
  DAY_FRACTION.test(cell) ? clockOf(Number(cell.replace(',', '.'))).replace(/^24/, '00') : null;

function momentOf({ amount, epoch, isPercent, unit }: StoredNumber, mode: DateMode): unknown {
  // Money, a measure or a share is no count of days. `日` ends a day that is spelt out.
  if (isPercent || (unit && !unit.after.endsWith('日'))) return null;
  if (mode === 'time') return amount >= 0 && amount < 1 ? clockOf(amount) : undefined;
  // A longer number may be a day such as 20260304, which its text tells.
  const moment = amount >= FIRST_SERIAL && amount < 1e5 && fromSerial(amount + epoch);
  return moment ? inMode(moment.replace(' ', 'T'), mode) : undefined;
}

export const date: CellFormat = {
  habitOf: ({ spec }) => (modeOf(spec) === 'time' ? undefined : 'dateOrder'),
  readings({ spec }, locale, orders = dayOrdersOf(locale)) {
    if (modeOf(spec) === 'time') return [dateReading(undefined, spec, locale), readDayFraction];
    // A locale may have several orders of its own, each with its punctuation.
    const isOwn = (order: string): boolean => order === orderOf(locale) && !mimicsIso(locale);
    return orders.map((order) => dateReading(isOwn(order) ? undefined : order, spec, locale));
  },
  fromStored:
    ({ spec }) =>
    (stored) =>
      momentOf(stored, modeOf(spec)),
  remarkOn({ spec }, texts, read) {
    const isDayOnly = modeOf(spec) === 'date';
    const isLossy = isDayOnly ? hasTimeOfDay : hasZone;
    const text = texts.find((one) => isLossy(one) && read(one) !== null);
    return text ? { key: isDayOnly ? 'sheet.timeLeftOut' : 'sheet.zoneLeftOut', text } : undefined;
  },
  inWorkbook: ({ spec }) => ({
    format: FORMAT_IDS[modeOf(spec)],
    width: modeOf(spec) === 'datetime' ? 18 : 10,
    store: (value) =>
      typeof value === 'string' && isDateValue(value, spec.mode) ? toSerial(value) : undefined,
  }),
  writer: () => (value) => (ISO.test(`${value}`) ? `${value}`.replace('T', ' ') : undefined),
};
