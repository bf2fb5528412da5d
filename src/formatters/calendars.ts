// Tells which calendar a written year belongs to, and turns a day of it into a Gregorian one.
// Thai counts 2026 as 2569 and Persian as 1404, and people there write both ways.
import { perLocale } from '../i18n/locale.js';
import { isDateValue } from '../engine/rules/date.js';
import { pad } from './digits.js';

export const GREGORIAN = 'gregory';

export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

const DAY_MS = 864e5;

/** Where two calendars are in use, a year is taken to be of the one that puts it in this span. */
const FIRST_YEAR = 1800;
const LAST_YEAR = 2200;

/** These have one era in that span, and no leap months. */
const CONVERTIBLE = /^(buddhist|persian|islamic)/;

/**
 * Each estimate is off by a few per cent of the one before, so a real day is found well within this
 * many.
 */
const MAX_ESTIMATES = 10;

/** The calendar that a locale writes by default, unless that is the Gregorian one. */
const ownCalendarOf = perLocale((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar === GREGORIAN || calendar === 'iso8601') return undefined;
  const format = new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
  function dayAt(time: number): CalendarDay {
    const parts = Object.fromEntries(
      format.formatToParts(time).map(({ type, value }) => [type, +value]),
    );
    return { year: parts.year ?? parts.relatedYear, month: parts.month, day: parts.day };
  }
  const firstYear = dayAt(Date.UTC(FIRST_YEAR, 0, 1)).year;
  const lastYear = dayAt(Date.UTC(LAST_YEAR, 11, 31)).year;
  return { calendar, dayAt, firstYear, lastYear };
});

/** Two digits mean the year from 80 years ago to 19 ahead. */
function fullYear(digits: string): number {
  if (digits.length !== 2) return +digits;
  const latest = new Date().getFullYear() + 19;
  return latest - ((latest - +digits) % 100);
}

/** The calendars that a locale's dates can be read in. */
export function calendarsOf(locale: string): string[] {
  const calendar = ownCalendarOf(locale)?.calendar;
  return calendar && CONVERTIBLE.test(calendar) ? [GREGORIAN, calendar] : [GREGORIAN];
}

/** The year that some digits mean in a calendar; nothing if they may as well be of another. */
export function readYear(digits: string, calendar: string, locale: string): number | undefined {
  const own = ownCalendarOf(locale);
  if (!own) return digits.length === 2 || digits.length === 4 ? fullYear(digits) : undefined;
  const year = +digits;
  const fitsGregorian = year >= FIRST_YEAR && year <= LAST_YEAR;
  const fitsOwn = year >= own.firstYear && year <= own.lastYear;
  if (fitsGregorian === fitsOwn) return undefined;
  return fitsGregorian === (calendar === GREGORIAN) ? year : undefined;
}

/** `Intl` converts only away from Gregorian, so the day is found by ever closer estimates. */
function search(wanted: CalendarDay, dayAt: (time: number) => CalendarDay): string | null {
  let time = Date.UTC(2000, 0, 1);
  for (let estimate = 0; estimate < MAX_ESTIMATES; estimate++) {
    const found = dayAt(time);
    const months = (wanted.year - found.year) * 12 + wanted.month - found.month;
    if (!months && wanted.day === found.day) return new Date(time).toISOString().slice(0, 10);
    // From another month, aim at the middle of the right one: months differ in length.
    const days = months ? months * 30 + 15 - found.day : wanted.day - found.day;
    time += days * DAY_MS;
  }
  return null;
}

/** A day of one of `calendarsOf(locale)` as `YYYY-MM-DD`, or `null` if there is no such day. */
export function toIsoDay(wanted: CalendarDay, calendar: string, locale: string): string | null {
  const { year, month, day } = wanted;
  if (month < 1 || month > 12 || day < 1 || day > 31) return null;
  const own = ownCalendarOf(locale);
  if (own?.calendar === calendar) return search(wanted, own.dayAt);
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  return isDateValue(iso) ? iso : null;
}
