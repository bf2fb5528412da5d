// A day, a time or both, as ISO text with no time zone.
import {
  formatDateValue,
  isDateValue,
  isUnavailable,
  type DateMode,
  type Unavailable,
} from '../../rules/date.js';
import type { Finding } from '../../rules/rule.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { NAMED, checkBounds, findings, type FieldType } from '../field-type.js';
import type { FromExpression, Sized } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    /** ISO text with no time zone. */
    date: string;
  }
}

/** The properties of a `date` field, besides those of every field. */
export interface DateOptions extends Sized {
  /** With `parts`, a day is typed in three boxes, as suits one that the person knows by heart. */
  entry?: 'text' | 'parts';
  /** Whether it takes a day (the default), a time or both. */
  mode?: DateMode;
  /** The earliest value that is valid, written like the value. */
  min?: string | FromExpression;
  /** The latest value that is valid, written like the value. */
  max?: string | FromExpression;
  /** The days that cannot be chosen. Text is a name in the registry's `functions`. */
  unavailable?: string | Unavailable;
  /** How the value is written for the person. The value itself stays ISO text. */
  format?: Intl.DateTimeFormatOptions;
  /** What the browser may fill in, as in HTML's `autocomplete`. */
  autocomplete?: string;
}

const beyond = (code: string, name: string, limit: string): Finding => ({
  code,
  kind: 'date',
  params: { [name]: limit },
  shown: (locale) => ({ [name]: formatDateValue(limit, locale) }),
});

/** Makes `09:30:00` and `09:30` compare as equal. */
const comparable = (value: string): string => value.replace(/(:\d\d):00(\.0+)?$/, '$1');

export const dates: FieldType<string> = {
  properties: {
    mode: ['date', 'time', 'datetime'],
    entry: ['text', 'parts'],
    min: 'string',
    max: 'string',
    unavailable: `array|${NAMED}`,
    format: 'object',
    autocomplete: 'string',
    width: 'count',
  },
  accepts: (value) => typeof value === 'string',
  equals: (a, b) => comparable(a ?? '') === comparable(b ?? ''),
  prepare(spec) {
    for (const bound of [spec.min, spec.max]) {
      if (bound !== undefined && !isDateValue(bound, spec.mode)) {
        throw new Error(`"${bound}" is not a ${spec.mode ?? 'date'} in ISO form`);
      }
    }
    if (spec.entry === 'parts' && (spec.mode ?? 'date') !== 'date') {
      throw new Error('"entry": "parts" is for a day without a time');
    }
    if (spec.mode !== 'time') checkBounds(spec, 'min', 'max');
    // It throws now for a format that is wrong, and not when the field is drawn.
    if (spec.format) new Intl.DateTimeFormat('en', spec.format);
  },
  check(value, { mode, min, max, unavailable }) {
    if (!isDateValue(value, mode)) return { code: 'typeMismatch', kind: 'date' };
    const early = min && comparable(value) < comparable(min);
    const late = max && comparable(value) > comparable(max);
    // As in HTML, times from 22:00 to 06:00 wrap around midnight.
    const outside = mode === 'time' && min > max ? early && late : true;
    return findings(
      outside && early && beyond('rangeUnderflow', 'min', min),
      outside && late && beyond('rangeOverflow', 'max', max),
      mode !== 'time' &&
        isUnavailable(value.slice(0, 10), unavailable) && { code: 'notAnOption', kind: 'date' },
    );
  },
  inWords: (value, { mode, format }, locale) =>
    isDateValue(value, mode) ? formatDateValue(value, locale, format) : value,
  // A day is a limit for a date with a time too, and the other way round.
  toLimit(result, name, { mode }) {
    const wholeDay = `${result}T${name === 'min' ? '00:00' : '23:59'}`;
    return [result, result.slice(0, 10), wholeDay].find((limit) => isDateValue(limit, mode));
  },
  writtenAs: 'date',
};

/** A day, a time or both. Its value is ISO text with no time zone, such as `2027-03-01`. */
export const date: Builder<'date', OptionsOf<DateOptions>> = declareType('date', dates);
