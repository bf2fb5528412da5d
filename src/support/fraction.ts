// Exact arithmetic. A number stands for the decimal that it prints as, so 0.1 is one tenth.

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(Math.max(0, exponent));

export class Fraction {
  /** @param bottom - Always above zero. */
  constructor(
    readonly top: bigint,
    readonly bottom = 1n,
  ) {}

  /** `value` must be finite. */
  static of(value: number | Fraction): Fraction {
    if (value instanceof Fraction) return value;
    const [digits, exponent = 0] = `${value}`.split('e');
    const [whole, decimals = ''] = digits.split('.');
    const shift = +exponent - decimals.length;
    return new Fraction(BigInt(whole + decimals) * powerOfTen(shift), powerOfTen(-shift));
  }

  /** The nearest number. */
  valueOf(): number {
    const { top, bottom } = this;
    // Numbers hold whole numbers up to here exactly, and their division rounds rightly.
    if (Math.abs(Number(top)) < 2 ** 53 && bottom < 2 ** 53) return Number(top) / Number(bottom);
    const places = `${bottom}`.length + 30;
    return +`${(top * powerOfTen(places)) / bottom}e-${places}`;
  }
}

export type Operation = (a: Fraction, b: Fraction) => Fraction;

/** An operation on the tops of two fractions, once they have the same bottom. */
const overOneBottom =
  (combine: (a: bigint, b: bigint) => bigint): Operation =>
  (a, b) => {
    // Decimals share the larger bottom, which keeps a long sum small.
    const bottom =
      [a.bottom, b.bottom].find((one) => !(one % a.bottom || one % b.bottom)) ??
      a.bottom * b.bottom;
    return new Fraction(combine((a.top * bottom) / a.bottom, (b.top * bottom) / b.bottom), bottom);
  };

export const plus = overOneBottom((a, b) => a + b);
export const minus = overOneBottom((a, b) => a - b);
export const remainder = overOneBottom((a, b) => a % b);
export const times: Operation = (a, b) => new Fraction(a.top * b.top, a.bottom * b.bottom);
// Both parts are multiplied by the divisor's top once more, so that the bottom stays above zero.
export const over: Operation = (a, b) => times(a, new Fraction(b.bottom * b.top, b.top * b.top));
