/** A number as whole digits and a power of ten. */
function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

// Compare in decimal: 0.07 / 0.01 is not a whole number in binary floating point.
export function isOnStep(value: number, step: number, base: number): boolean {
  const parts = [value, step, base].map(decimal);
  const least = Math.min(...parts.map(([, exponent]) => exponent));
  const [a, b, c] = parts.map(([digits, exponent]) => digits * 10n ** BigInt(exponent - least));
  return (a - c) % b === 0n;
}
