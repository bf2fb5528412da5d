// Days and times as ISO text: which are real, which are on offer, and how people read them.

export type DateMode = 'date' | 'time' | 'datetime';

/** Days, inclusive ranges of days, weekdays (0 is Sunday), or a test. */
export type Unavailable =
  | readonly (string | number | { readonly from: string; readonly to: string })[]
  | ((day: string) => boolean);

const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/;

const isDay = (text: string): boolean =>
  /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === +text.slice(8);

export function isDateValue(text: string, mode: DateMode = 'date'): boolean {
  if (mode === 'time') return TIME.test(text);
  return mode === 'date'
    ? isDay(text)
    : isDay(text.slice(0, 10)) && text[10] === 'T' && TIME.test(text.slice(11));
}

export function isUnavailable(day: string, unavailable: Unavailable = []): boolean {
  if (typeof unavailable === 'function') return unavailable(day);
  return unavailable.some((entry) =>
    typeof entry === 'object'
      ? entry.from <= day && day <= entry.to
      : entry === day || entry === new Date(day).getUTCDay(),
  );
}

/** Writes a date value for people. It is read and written as UTC, so no time zone moves it. */
export function formatDateValue(
  value: string,
  locale: string,
  format?: Intl.DateTimeFormatOptions,
): string {
  const [hasDay, hasTime] = [value.includes('-'), value.includes(':')];
  const date = new Date(hasTime ? `${hasDay ? '' : '2000-01-01T'}${value}Z` : value);
  const styles = format ?? {
    dateStyle: hasDay ? 'long' : undefined,
    timeStyle: hasTime ? 'short' : undefined,
  };
  return date.toLocaleString(locale, { calendar: 'gregory', ...styles, timeZone: 'UTC' });
}
