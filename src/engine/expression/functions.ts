import { isMissing, same, toArray } from '../support/data.js';

export type ExpressionFunction = (...values: never[]) => unknown;

export const isNumber = (value: unknown): value is number => typeof value === 'number';

/** Missing values, `false`, `0` and empty lists are false. */
export const isTrue = (value: unknown): boolean => !!value && !isMissing(value);

const fold =
  (combine: (a: never, b: never) => unknown, start: number | null) =>
  (...lists: unknown[]): unknown => {
    let result: unknown = start;
    for (const list of lists) {
      for (const value of toArray(list)) {
        if (isNumber(value) || (start === null && typeof value === 'string')) {
          result = result === null ? value : combine(result as never, value as never);
        }
      }
    }
    return result;
  };

const numeric = (apply: (value: number) => number) => (value: unknown) => (isNumber(value) ? apply(value) : null);

function shift(value: number, places: number): number {
  const [digits, exponent = 0] = `${value}`.split('e');
  return Number(`${digits}e${+exponent + places}`);
}

// Shift in decimal: 1.005 * 100 is just under 100.5 in binary floating point.
function round(value: unknown, places: unknown = 0): number | null {
  if (!isNumber(value) || !isNumber(places)) return null;
  const scaled = shift(Math.abs(value), places);
  const exact = scaled < 1e13 ? +scaled.toPrecision(15) : scaled;
  return Math.sign(value) * shift(Math.round(exact), -places) + 0;
}

const dayOf = (date: unknown): number => (typeof date === 'string' ? Date.parse(date.slice(0, 10)) / 864e5 : NaN);

function yearsBetween(from: string, to: string): number | null {
  const days = dayOf(to) - dayOf(from);
  if (days < 0) return 0 - yearsBetween(to, from)!;
  return days >= 0 ? parseInt(to) - parseInt(from) - (to.slice(5, 10) < from.slice(5, 10) ? 1 : 0) : null;
}

export function today(timeZone: string | undefined): string {
  const parts = new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const { year, month, day } = Object.fromEntries(
    parts.formatToParts(new Date()).map(({ type, value }) => [type, value]),
  );
  return `${year}-${month}-${day}`;
}

export const FUNCTIONS: Record<string, ExpressionFunction> = {
  sum: fold((a: number, b: number) => a + b, 0),
  min: fold((a, b) => (b < a ? b : a), null),
  max: fold((a, b) => (b > a ? b : a), null),
  round,
  abs: numeric(Math.abs),
  floor: numeric(Math.floor),
  ceil: numeric(Math.ceil),
  empty: isMissing,
  len: (value: unknown) => (typeof value === 'string' || Array.isArray(value) ? value.length : 0),
  includes: (whole: unknown, part: unknown) =>
    typeof whole === 'string'
      ? typeof part === 'string' && whole.includes(part)
      : Array.isArray(whole) && whole.some((item) => same(item, part)),
  daysBetween: (from: unknown, to: unknown) => dayOf(to) - dayOf(from),
  yearsBetween,
};
