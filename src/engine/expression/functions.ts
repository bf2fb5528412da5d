// The built-in functions of expressions.
import { isMissing, same, toArray } from '../../support/data.js';
import { isAmount, power, roundTo, sumOf } from './arithmetic.js';
import { addDays, addMonths, addYears, daysBetween, yearsBetween } from './dates.js';
import { digestOf, isUnchanging } from './digests.js';
import { add, divide, isTrue, subtract } from './operators.js';

/** A function that an expression can call. It is given the values of its arguments. */
export type ExpressionFunction = (...values: never[]) => unknown;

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

const countAnswers = (list: readonly unknown[]): number =>
  list.filter((value) => !isMissing(value)).length;

const countAmounts = (list: readonly unknown[]): number => list.filter(isAmount).length;

/** Adds up what `tally` finds among some values, each of which may be a list. */
const countWith = (tally: (list: readonly unknown[]) => number, values: unknown[]): number =>
  values.reduce<number>(
    (count, value) => count + (Array.isArray(value) ? digestOf(value, tally) : tally([value])),
    0,
  );

const sum = (...values: unknown[]): unknown =>
  digested(values, total).filter(isAmount).reduce<unknown>(add, 0);

function avg(...values: unknown[]): unknown {
  const count = countWith(countAmounts, values);
  return count ? divide(sum(...values), count) : null;
}

const sumIf = (values: unknown, flags: unknown): unknown =>
  total(toArray(values).filter((_, index) => isTrue(toArray(flags)[index])));

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

function toNumber(value: unknown): number | null {
  const isReadable = typeof value === 'string' ? DECIMAL.test(value) : typeof value === 'boolean';
  return isReadable || isNumber(value) ? Number(value) : null;
}

/** A missing value is empty text, so that it can be joined to more. */
const toText = (value: unknown): string => (typeof value === 'object' ? '' : `${value ?? ''}`);

const join = (list: unknown, separator: unknown = ', '): string =>
  toArray(list).map(toText).filter(Boolean).join(toText(separator));

const changingText =
  (change: (text: string) => string) =>
  (value: unknown): string | null =>
    typeof value === 'string' ? change(value) : null;

const testingText =
  (test: (whole: string, part: string) => boolean) =>
  (whole: unknown, part: unknown): boolean =>
    typeof whole === 'string' && typeof part === 'string' && test(whole, part);

/** These take and give exact fractions, so that nothing is rounded twice. */
export const EXACT_FUNCTIONS: Record<string, ExpressionFunction> = {
  sum,
  avg,
  sumIf,
  pow: power,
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
  count: (...values: unknown[]) => countWith(countAnswers, values),
  includes,
  daysBetween,
  yearsBetween,
  addDays,
  addMonths,
  addYears,
  number: toNumber,
  text: toText,
  join,
  lower: changingText((text) => text.toLowerCase()),
  upper: changingText((text) => text.toUpperCase()),
  trim: changingText((text) => text.trim()),
  startsWith: testingText((whole, part) => whole.startsWith(part)),
  endsWith: testingText((whole, part) => whole.endsWith(part)),
};
