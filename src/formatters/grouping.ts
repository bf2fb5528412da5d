// Keeps the digits of a number grouped while it is typed.
import { perLocale } from '../i18n/locale.js';
import { symbolsOf } from './number.js';

/** A full stop that is not part of a currency's name, such as `kr.` */
const DECIMAL_POINT = /\.(?!\p{L})(?<!\p{L}\.)/u;
/** Digits with the separators among them, and any that an edit has left at either end. */
const DIGIT_RUN = /[.,'’]?\d(?:[\d.,'’\s]*\d)?[.,'’]?/;

const grouper = perLocale(
  (locale) => new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: true }),
);

/**
 * Puts the separators of a number's whole part where they belong, and leaves the rest of the text
 * alone.
 */
export function regroup(text: string, locale: string): string {
  const { decimal } = symbolsOf(locale);
  const end = text.search(decimal === '.' ? DECIMAL_POINT : /,/);
  const whole = end < 0 ? text : text.slice(0, end);
  const grouped = whole.replace(DIGIT_RUN, (run) => {
    const digits = run.replace(/\D/g, '');
    // Zeros at the front stay, since the person may be about to type a digit before them.
    return digits[0] === '0' ? digits : grouper(locale).format(BigInt(digits));
  });
  return grouped + text.slice(whole.length);
}

/**
 * The place in `after` that has as many `counted` characters before it as `position` has in
 * `before`.
 */
export function carryCaret(
  before: string,
  position: number,
  after: string,
  counted: RegExp,
): number {
  let left = [...before.slice(0, position)].filter((character) => counted.test(character)).length;
  if (!left) return Math.min(position, Math.max(0, after.search(counted)));
  let caret = 0;
  while (left && caret < after.length) {
    if (counted.test(after[caret])) left--;
    caret++;
  }
  return caret;
}
