// The number field and the slider, which differ in the limits that they have without any being
// given.
import { Fraction, minus, remainder } from '../../../support/fraction.js';
import type { Finding } from '../../rules/rule.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT, checkBounds, findings, type FieldType } from '../field-type.js';
import type { Affixes, FromExpression, NodeSpec, Sized } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    /** The number that was entered. */
    number: number;
    /** The number that the slider stands at. */
    range: number;
  }
}

interface NumberOptions extends Affixes, Sized {
  min?: number | FromExpression;
  max?: number | FromExpression;
  step?: number;
  integer?: boolean;
  format?: Intl.NumberFormatOptions;
  spinner?: boolean;
  /** Groups the digits while they are typed. */
  liveGrouping?: boolean;
  autocomplete?: string;
}

interface Prepared {
  min: number;
  max: number;
  integer: boolean | undefined;
  step: number | undefined;
}

/** For a number with no `format`. One of four digits is not grouped, since it may be a year. */
const PLAIN_NUMBER: Intl.NumberFormatOptions = {
  maximumFractionDigits: 20,
  useGrouping: 'min2',
};

const inWords = (value: number, { format }: NodeSpec, locale: string): string =>
  value.toLocaleString(locale, format ?? PLAIN_NUMBER);

/** The message writes the limit as the field writes its value: 50%, not 0.5. */
const beyond = (code: string, name: string, limit: number, spec: NodeSpec): Finding => ({
  code,
  params: { [name]: limit },
  shown:
    spec.format &&
    ((locale) => ({
      [name]: limit.toLocaleString(locale, { maximumFractionDigits: 20, ...spec.format }),
    })),
});

function checkStep(value: number, spec: NodeSpec): Finding | undefined {
  const { integer, step, min = 0 } = spec;
  if (integer && !Number.isInteger(value)) return { code: 'stepMismatch', kind: 'integer' };
  // Compare in decimal: 0.07 / 0.01 is not a whole number in binary floating point.
  const isOff =
    step && remainder(minus(Fraction.of(value), Fraction.of(min)), Fraction.of(step)).top;
  return isOff ? beyond('stepMismatch', 'step', step, spec) : undefined;
}

export const numeric = (lowest: number, highest: number): FieldType<number, Prepared> => ({
  properties: {
    min: 'number',
    max: 'number',
    step: 'number',
    integer: 'boolean',
    format: 'object',
    spinner: 'boolean',
    liveGrouping: 'boolean',
    autocomplete: 'string',
    width: 'count',
    prefix: TEXT,
    suffix: TEXT,
  },
  accepts: (value) => Number.isFinite(value),
  isClearlyValid(value, { prepared: { min, max, integer, step } }) {
    const isNumber = integer ? Number.isInteger(value) : Number.isFinite(value);
    return !step && isNumber && (value as number) >= min && (value as number) <= max;
  },
  prepare(spec) {
    checkBounds(spec, 'min', 'max');
    if (spec.step <= 0) throw new Error('"step" must be more than 0');
    // It throws now for a format that is wrong, and not when the field is drawn.
    if (spec.format) new Intl.NumberFormat('en', spec.format);
    const { min = lowest, max = highest, integer, step } = spec;
    return { min, max, integer, step };
  },
  check(value, spec) {
    const { min = lowest, max = highest } = spec;
    return findings(
      value < min && beyond('rangeUnderflow', 'min', min, spec),
      value > max && beyond('rangeOverflow', 'max', max, spec),
      checkStep(value, spec),
    );
  },
  inWords,
  writtenAs: 'number',
});

/** The properties of a `number` or a `range` field. */
type Options = OptionsOf<NumberOptions, number>;

/** A box for a quantity. Its value is a number. */
export const number: Builder<'number', Options> = declareType(
  'number',
  numeric(-Infinity, Infinity),
);
/** A slider, from 0 to 100 unless `min` and `max` say otherwise. Its value is a number. */
export const range: Builder<'range', Options> = declareType('range', numeric(0, 100));
