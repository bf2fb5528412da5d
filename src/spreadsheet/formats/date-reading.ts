// Reads one cell of a date column, in any of the spellings of spreadsheets and databases.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isDateValue, type DateMode } from '../../engine/rules/date.js';
import { readDate } from '../../formatters/date.js';
import { MAX_DATE_LENGTH } from '../../formatters/day.js';
import { normalize, pad } from '../../formatters/digits.js';
import { inRow } from '../in-row.js';
import { remembering, type Reading } from './format.js';
import { withEnglishMonth } from './months.js';
import { splitTimestamp } from './timestamp.js';

const MIDNIGHT = 'T00:00';
/** The days that spreadsheets and databases put before a time that has none. */
const NO_DAY = /^(1899-12-3[01]|1900-01-01|1904-01-01|1970-01-01)T/;
const HAS_SECONDS = /:\d\d:/;

export const modeOf = ({ mode = 'date' }: NodeSpec): DateMode => mode;

/** `23 Jan 15` and `Jan 23, 15` as `23-Jan-15`, in which no locale takes 23 for the year. */
const withDashes = (text: string): string =>
  text
    .replace(/^(\d\d?) ([a-z]{3}) (\d\d)$/i, '$1-$2-$3')
    .replace(/^([a-z]{3})[- ](\d\d?),?[- ](\d\d)$/i, '$2-$1-$3');

/** A limit as a day. One that is an expression counts if it needs no other field, as `today()`. */
function dayOfLimit(limit: string | { expression: string } | undefined): string | undefined {
  const value = typeof limit === 'object' ? inRow(limit.expression)({}) : limit;
  return typeof value === 'string' ? value.slice(0, 10) : undefined;
}

/** Gives a function that moves a value whose year had two digits to the century that fits. */
function centuryFitter(spec: NodeSpec): (value: string) => string {
  const [min = '0000', max = '9999'] = [dayOfLimit(spec.min), dayOfLimit(spec.max)];
  const fits = (value: string): boolean => {
    const day = value.slice(0, 10);
    return day >= min && day <= max && isDateValue(day);
  };
  return (value) =>
    [0, -100, 100, -200]
      .map((years) => pad(Number(value.slice(0, 4)) + years, 4) + value.slice(4))
      .find(fits) ?? value;
}

/** A day with or without a time, as the value of a column. A time column takes no real day. */
export function inMode(moment: string, mode: DateMode): string | null {
  if (mode === 'date') return moment.slice(0, 10);
  if (mode === 'datetime') return moment.includes('T') ? moment : moment + MIDNIGHT;
  return NO_DAY.test(moment) ? moment.replace(NO_DAY, '') : null;
}

function withMilliseconds(value: string, milliseconds: string): string {
  if (!milliseconds || !value.includes(':')) return value;
  return value + (HAS_SECONDS.test(value) ? '' : ':00') + milliseconds;
}

/** @param order - That of a day's plain numbers, in place of the locale's. */
export function dateReading(order: string | undefined, spec: NodeSpec, locale: string): Reading {
  const mode = modeOf(spec);
  const fitCentury = centuryFitter(spec);
  const readMoment = (text: string): string | null =>
    readDate(text, 'date', locale, order) ?? readDate(text, 'datetime', locale, order);
  return remembering((cell) => {
    if (cell.length > MAX_DATE_LENGTH) return null;
    const iso = cell.replace(' ', 'T');
    if (!HAS_SECONDS.test(iso) && isDateValue(iso, mode)) return iso;
    const { text, milliseconds } = splitTimestamp(withDashes(cell.trim()));
    const time = mode === 'time' && readDate(text, mode, locale);
    if (time) return withMilliseconds(time, milliseconds);
    // In Chinese, Japanese and Korean `23-1月-15` would pass for a day with the year first.
    const english = withEnglishMonth(normalize(text));
    const moment = /\d[月월] ?-/.test(text)
      ? readMoment(english)
      : (readMoment(text) ?? (english === normalize(text) ? null : readMoment(english)));
    if (!moment) return null;
    const hasCentury = /\d{4}/.test(normalize(text));
    const value = inMode(hasCentury ? moment : fitCentury(moment), mode);
    return value && withMilliseconds(value, milliseconds);
  });
}
