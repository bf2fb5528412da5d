import type { NodeSpec } from '../../engine/index.js';

const placesOf = (value: number): number => {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - +exponent);
};

/** The value some steps up or down, within the limits and free of binary noise. */
export function stepFrom(value: number | null, steps: number, spec: NodeSpec): number {
  const {
    min = -Infinity,
    max = Infinity,
    step = spec.format?.style === 'percent' ? 0.01 : 1,
  } = spec;
  // Only a `step` of the field's own makes a grid; otherwise 1.5 goes to 2.5.
  const base = spec.step ? (spec.min ?? 0) : spec.integer ? 0 : (value ?? 0);
  const indexOf = (number: number): number => {
    const index = (number - base) / step;
    // A whole number has no noise to round away, and may have more than 15 digits.
    return Number.isInteger(index) ? index : +index.toPrecision(15);
  };
  const index = (steps > 0 ? Math.floor : Math.ceil)(indexOf(value ?? 0)) + steps;
  const highest = spec.step || spec.integer ? base + Math.floor(indexOf(max)) * step : max;
  const next = Math.max(min, Math.min(highest, base + index * step));
  return next === min || next === max
    ? next
    : +next.toFixed(Math.min(100, Math.max(placesOf(step), placesOf(base)))) + 0;
}
