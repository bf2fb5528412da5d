// The arithmetic of the arrow keys and the spinner's buttons.
import type { NodeSpec } from '../../engine/index.js';

/** The decimal digits that a double holds for certain. */
const SAFE_DIGITS = 15;
/** The most that `toFixed` takes. */
const MAX_PLACES = 100;

const placesOf = (value: number): number => {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - +exponent);
};

/**
 * Where the steps count from. Only a `step` of the field's own makes a grid; else 1.5 goes to 2.5.
 */
function baseOf(value: number | null, spec: NodeSpec): number {
  if (spec.step) return spec.min ?? 0;
  return spec.integer ? 0 : (value ?? 0);
}

/** The value some steps up or down, within the limits and free of binary noise. */
export function stepFrom(value: number | null, steps: number, spec: NodeSpec): number {
  const {
    min = -Infinity,
    max = Infinity,
    step = spec.format?.style === 'percent' ? 0.01 : 1,
  } = spec;
  const base = baseOf(value, spec);
  const indexOf = (number: number): number => {
    const index = (number - base) / step;
    // A whole number has no noise to round away, and may have more than 15 digits.
    return Number.isInteger(index) ? index : +index.toPrecision(SAFE_DIGITS);
  };
  // From between two steps, the first step goes only as far as the nearer one on that side.
  const round = steps > 0 ? Math.floor : Math.ceil;
  const index = round(indexOf(value ?? 0)) + steps;
  const highest = spec.step || spec.integer ? base + Math.floor(indexOf(max)) * step : max;
  const next = Math.max(min, Math.min(highest, base + index * step));
  if (next === min || next === max) return next;
  const places = Math.min(MAX_PLACES, Math.max(placesOf(step), placesOf(base)));
  // Adding zero turns -0 into 0.
  return Number(next.toFixed(places)) + 0;
}
