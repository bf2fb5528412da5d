// Arithmetic as on paper. Amounts of up to 15 digits are worked out exactly, as fractions, and only
// the result of the whole expression is rounded to a number.
import { Fraction, over, plus, times, type Operation } from '../../support/fraction.js';
import { TooLargeError } from '../../support/limits.js';

export type Amount = number | Fraction;

export const isAmount = (value: unknown): value is Amount =>
  typeof value === 'number' || value instanceof Fraction;

/**
 * Whether it is an amount as a person wrote it. A longer one, such as a third from another field,
 * was rounded.
 */
const isExact = (value: Amount): boolean =>
  value instanceof Fraction ||
  Number.isSafeInteger(value) ||
  (Number.isFinite(value) && +value.toPrecision(15) === value);

/** A result that is no number is missing, and one that no number can hold is an error. */
export function checked<T>(result: T): T | null {
  if (result === Infinity || result === -Infinity) throw new TooLargeError();
  return Number.isNaN(result) ? null : (result ?? null);
}

/** The value as anything but arithmetic takes it. */
export const toPlain = (value: unknown): unknown =>
  value instanceof Fraction ? checked(+value) : value;

/**
 * A result that no decimal spells, such as a third, for later expressions to go on from. One whose
 * parts have grown long is let go, since they would grow without end along a chain.
 */
export function worthKeeping(result: unknown): Fraction | undefined {
  const isShort = result instanceof Fraction && result.bottom < 1e100;
  return isShort && (result.top * 10n ** 20n) % result.bottom ? result : undefined;
}

/** Takes the noise off what was worked out from rounded numbers, so that three thirds are 1. */
function tidy(result: number): number | null {
  const short = +result.toPrecision(13);
  const isNoise = !Number.isInteger(result) && short === +result.toPrecision(15);
  // Adding zero turns -0 into 0.
  return checked(isNoise ? short : result + 0);
}

/**
 * An operator, from its exact form and the one for rounded numbers. Anything but two amounts gives
 * `null`.
 */
export const operation =
  (exact: Operation, rounded: (a: number, b: number) => number) =>
  (a: unknown, b: unknown): Amount | null => {
    if (!isAmount(a) || !isAmount(b)) return null;
    return isExact(a) && isExact(b) ? exact(Fraction.of(a), Fraction.of(b)) : tidy(rounded(+a, +b));
  };

/**
 * Adds whole cents, or whatever the smallest unit is. Gives nothing once they are too many to be
 * exact.
 */
function sumInUnits(amounts: readonly number[]): Fraction | undefined {
  let scale = 1;
  let total = 0;
  for (const amount of amounts) {
    while (Math.round(amount * scale) / scale !== amount && scale < 1e15) {
      scale *= 10;
      total *= 10;
    }
    const units = Math.round(amount * scale);
    if (units / scale !== amount || Math.abs(total) + Math.abs(units) >= 1e15) return undefined;
    total += units;
  }
  return new Fraction(BigInt(total), BigInt(scale));
}

/** Kahan's sum, whose error does not grow with the length of the list. */
function sumRounded(amounts: readonly number[]): number | null {
  let total = 0;
  let excess = 0;
  for (const amount of amounts) {
    const next = checked(total + (amount - excess)) ?? NaN;
    excess = next - total - (amount - excess);
    total = next;
  }
  return tidy(total);
}

/**
 * A table adds its column again at each keystroke, and fractions would take a hundred times as long
 * as units do.
 */
export const sumOf = (amounts: readonly number[]): Amount | null =>
  sumInUnits(amounts) ??
  (amounts.every(isExact) ? amounts.map(Fraction.of).reduce(plus) : sumRounded(amounts));

/** The places may come from the data, and a power of ten costs time by its length. */
const MAX_PLACES = 300;

/**
 * Rounds to some decimal places.
 * @param goesOutward - Whether to go one step away from zero, given the part of a step that is cut
 *   off, with its sign.
 */
export function roundTo(
  value: unknown,
  places: unknown,
  goesOutward: (rest: bigint, step: bigint) => boolean,
): Amount | null {
  const count = toPlain(places) as number;
  if (!isAmount(value) || !Number.isInteger(count)) return null;
  const amount = isExact(value) ? value : tidy(+value);
  if (amount === null || count > MAX_PLACES) return amount;
  const scale = Fraction.of(+`1e${Math.max(count, -MAX_PLACES)}`);
  const { top, bottom } = times(Fraction.of(amount), scale);
  const away = top < 0 ? -1n : 1n;
  return over(new Fraction(top / bottom + (goesOutward(top % bottom, bottom) ? away : 0n)), scale);
}

/** The digits of an exact power grow with its exponent, which may come from the data. */
const MAX_EXACT_EXPONENT = 100;

export function power(base: unknown, exponent: unknown): Amount | null {
  if (!isAmount(base) || !isAmount(exponent)) return null;
  const [plain, count] = [+base, +exponent];
  // As in division by zero.
  if (!plain && count < 0) return null;
  const isShort =
    isExact(plain) && Number.isInteger(count) && Math.abs(count) <= MAX_EXACT_EXPONENT;
  if (!isShort) return tidy(plain ** count);
  const { top, bottom } = Fraction.of(plain);
  const size = BigInt(Math.abs(count));
  const result = new Fraction(top ** size, bottom ** size);
  return count < 0 ? over(new Fraction(1n), result) : result;
}
