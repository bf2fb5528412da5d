// Reads and writes the text of a date field: a day, a time, or both.
import { perLocale } from '../i18n/locale.js';
import { isDateValue, type DateMode } from '../engine/rules/date.js';
import { formatterOf, NUMERIC, type DateOrder } from './day-spellings.js';
import { MAX_DATE_LENGTH, mimicsIso, readDay } from './day.js';
import { normalize, pad, toAsciiDigits } from './digits.js';
import { parseTime } from './time.js';

/** Where a day may end and a time begin, or the other way round. */
const GAP = /[\s,،]+|(?<=\d)T/g;
const ZERO_SECONDS = /(:\d\d):00(\.0+)?$/;

const numericFormat = perLocale((locale) => formatterOf(locale, NUMERIC));
const longFormat = perLocale((locale) => formatterOf(locale, { dateStyle: 'long' }));
const timeFormat = perLocale((locale) => formatterOf(locale, { timeStyle: 'short' }));

function readDayAndTime(
  text: string,
  readOneDay: (text: string) => string | null,
  locale: string,
): string | null {
  if (text.length > MAX_DATE_LENGTH) return null;
  const dayFirst = [...text.matchAll(GAP)].map((gap) => [
    text.slice(0, gap.index),
    text.slice(gap.index + gap[0].length),
  ]);
  const timeFirst = dayFirst.map(([before, after]) => [after, before]);
  for (const [dayText, timeText] of [...dayFirst, ...timeFirst]) {
    const time = parseTime(timeText, locale);
    const day = time && readOneDay(dayText);
    if (day) return `${day}T${time}`;
  }
  return null;
}

/**
 * Reads the text of a date field of any mode, or gives `null`.
 * @param order - The order of a day's plain numbers, in place of the locale's.
 */
export function readDate(
  given: string,
  mode: DateMode = 'date',
  locale: string,
  order?: DateOrder,
): string | null {
  const text = normalize(given);
  // ISO has the digits 0 to 9: the Luri `۱۴۰۴-۱۲-۱۳` is a Persian day.
  const takesIso = (): boolean => (!!order || !mimicsIso(locale)) && toAsciiDigits(given) === given;
  const readOneDay = (day: string): string | null =>
    isDateValue(day) && takesIso() ? day : readDay(day, locale, order);

  if (mode === 'date') return readOneDay(text);
  if (isDateValue(text, mode)) return text.replace(ZERO_SECONDS, '$1');
  return mode === 'time' ? parseTime(text, locale) : readDayAndTime(text, readOneDay, locale);
}

/**
 * Reads a day as a locale writes it, with digits or a month's name, as `YYYY-MM-DD`; or gives
 * `null`.
 */
export const parseDate = (text: string, locale = 'en'): string | null =>
  readDate(text, 'date', locale);

/** Writes a Gregorian day in digits, in the locale's order. */
export const formatNumericDay = (day: string, locale: string): string =>
  normalize(numericFormat(locale).format(new Date(day)));

/** Digits will not do for a year such as 99, or one that the locale's own calendar has too. */
function formatDay(day: string, locale: string): string {
  const readsBack = (text: string): boolean => parseDate(text, locale) === day;
  const short = [formatNumericDay(day, locale), day].find(readsBack);
  if (short) return short;
  const parts = longFormat(locale).formatToParts(new Date(day));
  return normalize(
    parts.map(({ type, value }) => (type === 'year' ? pad(value, 4) : value)).join(''),
  );
}

function formatTime(time: string, locale: string): string {
  const hasSeconds = time.length > 5;
  if (hasSeconds) return time;
  const text = normalize(timeFormat(locale).format(new Date(`2000-01-01T${time}Z`)));
  return parseTime(text, locale) === time ? text : time;
}

/** Writes a date value in a short form that `readDate` reads back. */
export function formatDate(value: string, locale: string): string {
  if (!value.includes('-')) return formatTime(value, locale);
  const [day, time] = value.split('T');
  if (!time) return formatDay(day, locale);
  const text = `${formatDay(day, locale)} ${formatTime(time, locale)}`;
  return readDate(text, 'datetime', locale) ? text : value;
}

/** A value of each mode that shows the order of day and month, with no letters to translate. */
export const SAMPLE_DATES = { date: '2026-12-31', time: '17:30', datetime: '2026-12-31T17:30' };
