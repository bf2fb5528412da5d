// The functions of expressions that work on days, which are ISO text with no time zone.

const DAY_MS = 864e5;

const dayOf = (date: unknown): number =>
  typeof date === 'string' ? Date.parse(date.slice(0, 10)) / DAY_MS : NaN;

export const daysBetween = (from: unknown, to: unknown): number => dayOf(to) - dayOf(from);

export function yearsBetween(from: string, to: string): number {
  const days = daysBetween(from, to);
  if (Number.isNaN(days)) return NaN;
  if (days < 0) return 0 - yearsBetween(to, from);
  const isBeforeAnniversary = to.slice(5, 10) < from.slice(5, 10);
  return parseInt(to) - parseInt(from) - (isBeforeAnniversary ? 1 : 0);
}

/** Makes a function that moves a date by a whole number of units, and keeps its time of day. */
const moving =
  (move: (day: Date, count: number) => void) =>
  (date: string, count: number): string | null => {
    if (typeof date !== 'string' || !Number.isInteger(count)) return null;
    const day = new Date(`${date.slice(0, 10)}T00:00Z`);
    // `Date` takes 30 February for a day in March.
    if (day.getUTCDate() !== +date.slice(8, 10)) return null;
    move(day, count);
    const year = day.getUTCFullYear();
    return year >= 1 && year <= 9999 ? day.toISOString().slice(0, 10) + date.slice(10) : null;
  };

/** A day that the new month does not have becomes its last. */
function moveByMonths(day: Date, count: number): void {
  const dayOfMonth = day.getUTCDate();
  day.setUTCMonth(day.getUTCMonth() + count);
  if (day.getUTCDate() !== dayOfMonth) day.setUTCDate(0);
}

export const addDays = moving((day, count) => day.setUTCDate(day.getUTCDate() + count));
export const addMonths = moving(moveByMonths);
export const addYears = moving((day, count) => moveByMonths(day, count * 12));

export function today(timeZone: string | undefined): string {
  const format = new Intl.DateTimeFormat('en', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  const parts = format.formatToParts(new Date());
  const { year, month, day } = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  return `${year}-${month}-${day}`;
}
