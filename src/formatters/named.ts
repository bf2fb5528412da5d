// The formatters that a definition can ask for by name.
import type { TextFormatter } from '../engine/definition/spec.js';
import { currency } from './currency.js';
import { formatNumericDay } from './date.js';
import { toAsciiDigits } from './digits.js';
import { carryCaret } from './grouping.js';
import { mask } from './mask.js';

const AFTERNOON = /\d\W*p/i;
const YEAR_FIRST = /^\s*\d{4}\D+\d\d?\D+\d/;
const YEAR_LAST = /^\s*\d\d?\D+\d\d?\D+\d{4}/;

/** The longest international number. */
const MAX_PHONE_DIGITS = 15;
const INTERNATIONAL = /^\D*\+/;
/**
 * A letter after some digits, as in `x12`. While it is typed, only one after a whole number counts.
 */
const EXTENSION = /\d.*\p{L}/u;
const TYPED_EXTENSION = /(\d\D*){7}\p{L}/u;

/** A formatter that also leaves alone any text of a shape that it would misread. */
const sparing = (shape: RegExp, formatter: TextFormatter): TextFormatter => ({
  ...formatter,
  keeps: (text, key) => !shape.test(text) && formatter.keeps?.(text, key) !== false,
});

/** `HH:MM`. */
export const hours = (): TextFormatter =>
  sparing(AFTERNOON, mask('00:00', { eager: true, shortGroups: true }));

/** A day in digits, in the order and with the separators of a locale. */
export function dateMask(locale = 'en'): TextFormatter {
  const pattern = formatNumericDay('2026-11-22', locale).replace(/\d/g, '0').replace(/\D+$/, '');
  const otherOrder = pattern.startsWith('0000') ? YEAR_LAST : YEAR_FIRST;
  return sparing(otherOrder, mask(pattern, { shortGroups: true }));
}

/** The Brazilian postcode, `04526-001`. */
export const postcodeBR = (): TextFormatter => mask('00000-000');

/** The Brazilian number plate, `ABC-1234`, or `ABC-1D23` in the Mercosur style. */
export const plateBR = (): TextFormatter => mask('AAA-0*00', { upperCase: true });

const digitsOf = (text: string): string => toAsciiDigits(text).replace(/\D/g, '');

const ungrouped: TextFormatter = {
  format: (text) =>
    (INTERNATIONAL.test(text) ? '+' : '') + digitsOf(text).slice(0, MAX_PHONE_DIGITS),
  caret: (text, position) =>
    carryCaret(toAsciiDigits(text), position, ungrouped.format(text), /[+\d]/),
};

function holdsPhone(formatter: TextFormatter, text: string): boolean {
  const formatted = formatter.format(text);
  const losesPlus = INTERNATIONAL.test(text) && !formatted.includes('+');
  return !losesPlus && digitsOf(formatted).endsWith(digitsOf(text));
}

/** A phone number in the first of `patterns` that holds all its digits, or else ungrouped. */
export function phone(...patterns: string[]): TextFormatter {
  const masks = (patterns.length ? patterns : ['(000) 000-0000']).map((pattern) => mask(pattern));
  const choose = (text: string): TextFormatter =>
    masks.find((one) => holdsPhone(one, text)) ?? ungrouped;
  return {
    format: (text) => choose(text).format(text),
    caret: (text, position) => choose(text).caret(text, position),
    raw: (text) => choose(text).raw?.(text) ?? ungrouped.format(text),
    // The digits of an extension would become part of the number.
    keeps(text, key) {
      if (key) return !TYPED_EXTENSION.test(text);
      return digitsOf(text).length <= MAX_PHONE_DIGITS && !EXTENSION.test(text);
    },
    inputMode: 'tel',
  };
}

const NAMED: Record<string, (locale: string) => TextFormatter> = {
  hours,
  postcodeBR,
  plateBR,
  phone: () => phone(),
  date: dateMask,
  currency: (locale) => currency({ locale }),
};

/** The formatter that a definition's `formatter` stands for. */
export function resolveFormatter(
  given: string | { mask: string } | TextFormatter,
  locale: string,
): TextFormatter {
  if (typeof given === 'string') return NAMED[given](locale);
  return 'mask' in given ? mask(given.mask) : given;
}
