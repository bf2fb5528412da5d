// Cells of days and times. They are written as ISO, which a spreadsheet reads in any locale.
import { readDate } from '../../formatters/date.js';
import { mimicsIso, orderOf } from '../../formatters/day.js';
import type { CellFormat } from './format.js';

/** Spreadsheets and databases write a day as its midnight. */
const MIDNIGHT = /[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/;
const ISO = /^\d[\d:T.-]*$/;

/** The locale's own way first, unless it would misread the ISO days that files mostly hold. */
function dayOrdersOf(locale: string): (string | undefined)[] {
  const usual = orderOf(locale);
  const others = ['dmy', 'mdy'].filter((order) => order !== usual);
  return mimicsIso(locale) ? others : [undefined, ...others];
}

export const date: CellFormat = {
  readings({ spec: { mode = 'date' } }, locale) {
    return dayOrdersOf(locale).map((order) => (cell) => {
      const text = mode === 'date' ? cell.replace(MIDNIGHT, '') : cell;
      return readDate(text, mode, locale, order);
    });
  },
  writer: () => (value) => (ISO.test(`${value}`) ? `${value}`.replace('T', ' ') : undefined),
};
