import type { Finding } from '../../rules/rule.js';
import { Fraction, minus, remainder } from '../../support/fraction.js';
import { TEXT, checkBounds, findings, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

/** The message writes the limit as the field writes its value: 50%, not 0.5. */
const beyond = (code: string, name: string, limit: number, { format }: NodeSpec): Finding => ({
  code,
  params: { [name]: limit },
  shown: format && ((locale) => ({ [name]: limit.toLocaleString(locale, { maximumFractionDigits: 20, ...format }) })),
});

// Compare in decimal: 0.07 / 0.01 is not a whole number in binary floating point.
const isOnStep = (value: number, step: number, base: number): boolean =>
  !remainder(minus(Fraction.of(value), Fraction.of(base)), Fraction.of(step)).top;

interface Prepared {
  min: number;
  max: number;
  integer: boolean | undefined;
  step: number | undefined;
}

const numeric = (lowest: number, highest: number): FieldType<number, Prepared> => ({
  properties: {
    min: 'number',
    max: 'number',
    step: 'number',
    integer: 'boolean',
    format: 'object',
    spinner: 'boolean',
    liveGrouping: 'boolean',
    autocomplete: 'string',
    prefix: TEXT,
    suffix: TEXT,
  },
  accepts: (value) => Number.isFinite(value),
  shortcut(value, { prepared }) {
    const { min, max, integer, step } = prepared as Prepared;
    const isNumber = integer ? Number.isInteger(value) : Number.isFinite(value);
    return !step && isNumber && (value as number) >= min && (value as number) <= max;
  },
  prepare(spec) {
    checkBounds(spec, 'min', 'max');
    if (spec.step <= 0) throw new Error('"step" must be more than 0');
    if (spec.format) new Intl.NumberFormat('en', spec.format);
    const { min = lowest, max = highest, integer, step } = spec;
    return { min, max, integer, step };
  },
  check(value, spec, { min, max, integer, step }) {
    return findings(
      value < min && beyond('rangeUnderflow', 'min', min, spec),
      value > max && beyond('rangeOverflow', 'max', max, spec),
      integer && !Number.isInteger(value)
        ? { code: 'stepMismatch', kind: 'integer' }
        : !!step && !isOnStep(value, step, spec.min ?? 0) && beyond('stepMismatch', 'step', step, spec),
    );
  },
});

export const number = numeric(-Infinity, Infinity);
export const range = numeric(0, 100);
