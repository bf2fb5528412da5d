// Dates as spreadsheets count them: days since the end of 1899, with the time as a fraction.
import { pad } from '../formatters/digits.js';

const DAY_SECONDS = 86_400;
/** The count of 1 January 1970. */
const UNIX_EPOCH = 25_569;
/** Spreadsheets disagree on the days before it, since Excel counts a 29 February 1900. */
const MARCH_1900 = 61;
const PAST_9999 = 2_958_466;

/** What a workbook that counts from 1904 is short by. */
export const DAYS_TO_1904 = 1462;

/** `HH:MM`, with seconds where there are any. The hours may pass 24. */
export function clockOf(days: number): string {
  const seconds = Math.round(Math.abs(days) * DAY_SECONDS);
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (seconds % 60) fields.push(seconds % 60);
  return (days < 0 ? '-' : '') + fields.map((field) => pad(field)).join(':');
}

/** An ISO day, and after a space the time unless it is midnight. Nothing if there is no such day. */
export function fromSerial(serial: number): string | undefined {
  const seconds = Math.round(serial * DAY_SECONDS);
  const days = Math.floor(seconds / DAY_SECONDS);
  if (days < 1 || days >= PAST_9999 || days === MARCH_1900 - 1) return undefined;
  const sinceEpoch = days - UNIX_EPOCH + (days < MARCH_1900 ? 1 : 0);
  // `toISOString` takes several times as long.
  const date = new Date(sinceEpoch * DAY_SECONDS * 1000);
  const day = [date.getUTCFullYear(), pad(date.getUTCMonth() + 1), pad(date.getUTCDate())].join(
    '-',
  );
  const time = seconds % DAY_SECONDS;
  return time ? `${day} ${clockOf(time / DAY_SECONDS)}` : day;
}

/** The count for an ISO day, time or both. Nothing where it would not read back the same. */
export function toSerial(value: string): number | undefined {
  if (value.includes('.')) return undefined;
  const daysAt = (moment: string): number => Date.parse(`${moment}Z`) / (DAY_SECONDS * 1000);
  if (!value.includes('-')) return daysAt(`1970-01-01T${value}`);
  const serial = daysAt(value.includes('T') ? value : `${value}T00:00`) + UNIX_EPOCH;
  return serial >= MARCH_1900 ? serial : undefined;
}
