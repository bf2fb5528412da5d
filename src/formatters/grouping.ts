import type { TextFormatter } from '../engine/definition/spec.js';
import { perLocale, toAsciiDigits } from './digits.js';
import { GROUPED, symbolsOf } from './number.js';

const grouper = perLocale((locale) => new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: true }));

/** Puts the group separators of a number's whole part where they belong, and leaves the rest of the text alone. */
export function regroup(text: string, locale: string): string {
  const { decimal } = symbolsOf(locale);
  const end = text.search(decimal === '.' ? /\.(?!\p{L})(?<!\p{L}\.)/u : /,/);
  const whole = end < 0 ? text : text.slice(0, end);
  const grouped = whole.replace(/[.,'’]?\d(?:[\d.,'’\s]*\d)?[.,'’]?/, (run) => {
    const digits = run.replace(/\D/g, '');
    // Zeros at the front stay, since the person may be about to type a digit before them.
    return digits[0] === '0' ? digits : grouper(locale).format(BigInt(digits));
  });
  return grouped + text.slice(whole.length);
}

/** The place in `after` that has as many `counted` characters before it as `position` has in `before`. */
export function carryCaret(before: string, position: number, after: string, counted: RegExp): number {
  let left = [...before.slice(0, position)].filter((character) => counted.test(character)).length;
  if (!left) return Math.min(position, Math.max(0, after.search(counted)));
  let caret = 0;
  while (left && caret < after.length) if (counted.test(after[caret++])) left--;
  return caret;
}

export interface CurrencyOptions {
  locale?: string;
  /** An ISO code such as `EUR`. Without one there is no sign. */
  currency?: string;
}

/** Groups an amount as it is typed. Its raw text is a plain decimal such as `1234.5`. */
export function currency({ locale = 'en', currency: code }: CurrencyOptions = {}): Required<TextFormatter> {
  const { decimal } = symbolsOf(locale);
  const style = code ? ({ style: 'currency', currency: code } as const) : { minimumFractionDigits: 2 };
  const sample = new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...style });
  const [, prefix, suffix] = /^(\D*).*\d(\D*)$/.exec(sample.format(1))!;
  const places = sample.resolvedOptions().maximumFractionDigits;
  const bare = (text: string): string => toAsciiDigits(text).replace(prefix.trim(), '').replace(suffix.trim(), '');

  /** In a pasted `1.234,56` the last mark is the decimal one, whatever the locale. */
  const markIn = (text: string): string => /^\D*\d{1,3}(?:([.,])\d{3})+(?!\1)([.,])\d+\D*$/.exec(text)?.[2] ?? decimal;

  /** `2,5` must not become 25, nor `1.239` become 1.23. */
  function keeps(given: string, key?: string): boolean {
    // Any other key is just refused, but `(50)` is negative and `5k` is not 5.
    if (key && (key === decimal || !/[.,(km]/i.test(key))) return true;
    const text = bare(given).replace(/^[\s\p{Cf}\p{Sc}+-]+|[\s\p{Cf}\p{Sc}]+$/gu, '');
    const [whole, fraction = '', extra] = text.split(markIn(text));
    const isWhole = /^\d*$/.test(whole) || GROUPED.test(whole.replace(/[.,'’\s]/g, '_'));
    return isWhole && extra === undefined && new RegExp(`^\\d{0,${places}}0*$`).test(fraction);
  }

  function split(given: string): [sign: string, whole: string, fraction: string | undefined] {
    const text = bare(given);
    const [whole, ...fraction] = text.split(markIn(text)).map((part) => part.replace(/\D/g, ''));
    return [/^\D*-/.test(text) ? '-' : '', whole, fraction.length ? fraction.join('').slice(0, places) : undefined];
  }

  function format(text: string): string {
    const [sign, whole, fraction] = split(text);
    if (!whole && fraction === undefined) return sign;
    return sign + prefix + regroup(whole, locale) + (fraction === undefined ? '' : decimal + fraction) + suffix;
  }

  return {
    format,
    caret: (text, position) =>
      carryCaret(toAsciiDigits(text), position, format(text), decimal === '.' ? /[-\d.]/ : /[-\d,]/),
    raw(text) {
      const [sign, whole, fraction] = split(text);
      return whole || fraction ? `${sign}${whole || 0}${fraction ? `.${fraction}` : ''}` : '';
    },
    fromRaw: (raw) => format(raw.replace('.', decimal)),
    keeps,
    inputMode: 'decimal',
  };
}
