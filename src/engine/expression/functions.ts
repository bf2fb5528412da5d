// The built-in functions of expressions.
import { isMissing, same } from '../../support/data.js';
import { isAmount, roundTo, sumOf } from './arithmetic.js';
import { digestOf, isUnchanging } from './digests.js';
import { add, subtract } from './operators.js';

/** A function that an expression can call. It is given the values of its arguments. */
export type ExpressionFunction = (...values: never[]) => unknown;

const DAY_MS = 864e5;

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** Puts each list among the arguments of a function through `digest`. */
const digested = (values: unknown[], digest: (list: readonly unknown[]) => unknown): unknown[] =>
  values.map((value) => (Array.isArray(value) ? digestOf(value, digest) : value));

const total = (list: readonly unknown[]): unknown => sumOf(list.filter(isNumber));

/** `min` or `max`, of numbers or of text such as dates. */
function extreme(beats: (a: number, b: number) => boolean): ExpressionFunction {
  function best(list: readonly unknown[]): unknown {
    let found: unknown = null;
    for (const value of list) {
      const counts = isNumber(value) || typeof value === 'string';
      if (counts && (found === null || beats(value as number, found as number))) found = value;
    }
    return found;
  }
  return (...values: unknown[]) => best(digested(values, best));
}

const toSet = (list: readonly unknown[]): Set<unknown> => new Set(list);

function includes(whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') return typeof part === 'string' && whole.includes(part);
  if (!Array.isArray(whole)) return false;
  const hasContent = !!part && typeof part === 'object';
  if (hasContent || !isUnchanging(whole)) return whole.some((item) => same(item, part));
  return digestOf(whole, toSet).has(part);
}

const dayOf = (date: unknown): number =>
  typeof date === 'string' ? Date.parse(date.slice(0, 10)) / DAY_MS : NaN;

const daysBetween = (from: unknown, to: unknown): number => dayOf(to) - dayOf(from);

function yearsBetween(from: string, to: string): number {
  const days = daysBetween(from, to);
  if (Number.isNaN(days)) return NaN;
  if (days < 0) return 0 - yearsBetween(to, from);
  const isBeforeAnniversary = to.slice(5, 10) < from.slice(5, 10);
  return parseInt(to) - parseInt(from) - (isBeforeAnniversary ? 1 : 0);
}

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

/** These take and give exact fractions, so that nothing is rounded twice. */
export const EXACT_FUNCTIONS: Record<string, ExpressionFunction> = {
  sum: (...values: unknown[]) => digested(values, total).filter(isAmount).reduce<unknown>(add, 0),
  round: (value: unknown, places: unknown = 0) =>
    roundTo(value, places, (rest, step) => 2n * rest >= step || -2n * rest >= step),
  floor: (value: unknown) => roundTo(value, 0, (rest) => rest < 0),
  ceil: (value: unknown) => roundTo(value, 0, (rest) => rest > 0),
  abs(value: unknown) {
    if (!isAmount(value)) return null;
    return +value < 0 ? subtract(0, value) : value;
  },
};

export const FUNCTIONS: Record<string, ExpressionFunction> = {
  min: extreme((a, b) => a < b),
  max: extreme((a, b) => a > b),
  empty: isMissing,
  len: (value: unknown) => (typeof value === 'string' || Array.isArray(value) ? value.length : 0),
  includes,
  daysBetween,
  yearsBetween,
};
