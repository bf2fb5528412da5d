import type { TextFormatter } from '../engine/definition/spec.js';
import { formatDate } from './date.js';
import { toAsciiDigits } from './digits.js';
import { carryCaret, currency } from './grouping.js';
import { mask } from './mask.js';

/** A formatter that also leaves alone any text of a shape that it would misread. */
const sparing = (shape: RegExp, formatter: TextFormatter): TextFormatter => ({
  ...formatter,
  keeps: (text, key) => !shape.test(text) && formatter.keeps?.(text, key) !== false,
});

/** `HH:MM`. */
export const hours = (): TextFormatter => sparing(/\d\W*p/i, mask('00:00', { eager: true, shortGroups: true }));

/** A day in digits, in the order and with the separators of a locale. */
export function dateMask(locale = 'en'): TextFormatter {
  const pattern = formatDate('2026-11-22', locale).replace(/\d/g, '0').replace(/\D+$/, '');
  const otherOrder = pattern.startsWith('0000') ? /^\s*\d\d?\D+\d\d?\D+\d{4}/ : /^\s*\d{4}\D+\d\d?\D+\d/;
  return sparing(otherOrder, mask(pattern, { shortGroups: true }));
}

/** The Brazilian postcode, `04526-001`. */
export const postcodeBR = (): TextFormatter => mask('00000-000');

/** The Brazilian number plate, `ABC-1234`, or `ABC-1D23` in the Mercosur style. */
export const plateBR = (): TextFormatter => mask('AAA-0*00', { upperCase: true });

/** A phone number in the first of `patterns` that holds all its digits. One that none holds keeps its digits, ungrouped. */
export function phone(...patterns: string[]): TextFormatter {
  const masks = (patterns.length ? patterns : ['(000) 000-0000']).map((pattern) => mask(pattern));
  const digitsOf = (text: string): string => toAsciiDigits(text).replace(/\D/g, '');
  const free: TextFormatter = {
    format: (text) => (/^\D*\+/.test(text) ? '+' : '') + digitsOf(text).slice(0, 15),
    caret: (text, position) => carryCaret(toAsciiDigits(text), position, free.format(text), /[+\d]/),
  };
  const choose = (text: string): TextFormatter =>
    masks.find(({ format }) => {
      const formatted = format(text);
      return digitsOf(formatted).endsWith(digitsOf(text)) && (!/^\D*\+/.test(text) || formatted.includes('+'));
    }) ?? free;
  return {
    format: (text) => choose(text).format(text),
    caret: (text, position) => choose(text).caret(text, position),
    raw: (text) => choose(text).raw?.(text) ?? free.format(text),
    // The digits of an extension would become part of the number.
    keeps: (text, key) =>
      key ? !/(\d\D*){7}\p{L}/u.test(text) : digitsOf(text).length <= 15 && !/\d.*\p{L}/u.test(text),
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
export const resolveFormatter = (given: string | { mask: string } | TextFormatter, locale: string): TextFormatter =>
  typeof given === 'string' ? NAMED[given](locale) : 'mask' in given ? mask(given.mask) : given;
