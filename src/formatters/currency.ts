// The formatter for an amount of money.
import type { TextFormatter } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/locale.js';
import { toAsciiDigits } from './digits.js';
import { carryCaret, regroup } from './grouping.js';
import { GROUPED, symbolsOf } from './number.js';

/** The settings of the `currency` formatter. */
export interface CurrencyOptions {
  /** The language tag that decides the separators and where the sign goes. The default is `en`. */
  locale?: string;
  /** An ISO code such as `EUR`. Without one there is no sign. */
  currency?: string;
}

/** Groups of three with one mark and a fraction after the other, which it captures second. */
const BOTH_MARKS = /^\D*\d{1,3}(?:([.,])\d{3})+(?!\1)([.,])\d+\D*$/;
/** Spaces, marks of direction and currency signs at either end, and a sign at the start. */
const SURROUNDINGS = /^[\s\p{Cf}\p{Sc}+-]+|[\s\p{Cf}\p{Sc}]+$/gu;
/** Keys that change what an amount means: `(50)` is negative and `5k` is not 5. */
const MEANINGFUL_KEY = /[.,(km]/i;

/** Groups an amount as it is typed. Its raw text is a plain decimal such as `1234.5`. */
export function currency({
  locale = 'en',
  currency: code,
}: CurrencyOptions = {}): Required<TextFormatter> {
  const { decimal } = symbolsOf(locale);
  const style = code
    ? ({ style: 'currency', currency: code } as const)
    : { minimumFractionDigits: 2 };
  const sample = new Intl.NumberFormat(canonicalLocale(locale), {
    numberingSystem: 'latn',
    ...style,
  });
  const [prefix, suffix] = sample.format(1).split(/\d(?:.*\d)?/);
  const places = sample.resolvedOptions().maximumFractionDigits;
  const fittingFraction = new RegExp(`^\\d{0,${places}}0*$`);
  const counted = decimal === '.' ? /[-\d.]/ : /[-\d,]/;

  const bare = (text: string): string =>
    toAsciiDigits(text).replace(prefix.trim(), '').replace(suffix.trim(), '');

  /** In a pasted `1.234,56` the last mark is the decimal one, whatever the locale. */
  const markIn = (text: string): string => BOTH_MARKS.exec(text)?.[2] ?? decimal;

  /** `2,5` must not become 25, nor `1.239` become 1.23. */
  function keeps(given: string, key?: string): boolean {
    // Any other key is just refused, which loses nothing.
    if (key && (key === decimal || !MEANINGFUL_KEY.test(key))) return true;
    const text = bare(given).replace(SURROUNDINGS, '');
    const [whole, fraction = '', extra] = text.split(markIn(text));
    const isWhole = /^\d*$/.test(whole) || GROUPED.test(whole.replace(/[.,'’\s]/g, '_'));
    return isWhole && extra === undefined && fittingFraction.test(fraction);
  }

  function split(given: string): { sign: string; whole: string; fraction?: string } {
    const text = bare(given);
    const [whole, ...rest] = text.split(markIn(text)).map((part) => part.replace(/\D/g, ''));
    const sign = /^\D*-/.test(text) ? '-' : '';
    return { sign, whole, fraction: rest.length ? rest.join('').slice(0, places) : undefined };
  }

  function format(text: string): string {
    const { sign, whole, fraction } = split(text);
    if (!whole && fraction === undefined) return sign;
    const tail = fraction === undefined ? '' : decimal + fraction;
    return sign + prefix + regroup(whole, locale) + tail + suffix;
  }

  function raw(text: string): string {
    const { sign, whole, fraction } = split(text);
    if (!fraction) return whole && sign + whole;
    return `${sign}${whole || 0}.${fraction}`;
  }

  return {
    format,
    caret: (text, position) => carryCaret(toAsciiDigits(text), position, format(text), counted),
    raw,
    fromRaw: (plain) => format(plain.replace('.', decimal)),
    keeps,
    inputMode: 'decimal',
  };
}
