// Reads and writes numbers. Text whose size is in any doubt is refused.
import { perLocale } from '../i18n/locale.js';
import { normalize } from './digits.js';

export type DecimalMark = '.' | ',';

interface Symbols {
  decimal: DecimalMark;
  group: string;
}

type Format = Intl.NumberFormatOptions;

/** The largest double has 309 digits, and each three of them may have a separator. */
const MAX_LENGTH = 420;

/** Thousands, or the lakhs and crores of India, with `_` for each separator. */
export const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

/**
 * Only known letters may stand before a sign: `US$` is a dollar, but `M$` is a million of them. A
 * cent or a mill is no whole unit.
 */
const SIGN = String.raw`(?:US|U|CA|C|AU|A|NZ|HK|SG|S|MX|NT|EC|AR|CL|CO|RD|R|CN|JP|GB)?(?![¢￠₥₰])\p{Sc}`;
const CODE = String.raw`USD|EUR|GBP|BRL|CHF|CAD|AUD|JPY|CNY|INR|MXN|SEK|NOK|DKK|PLN|zł|kr\.?|Kč`;
const SYMBOL = String.raw`(?:\$ ?(?:US|CA|AU)|${SIGN}|${CODE})`;
/** A currency at either end, inside any sign or brackets. */
const CURRENCY = new RegExp(`^([-+(]?) ?${SYMBOL} ?| ?${SYMBOL}(\\)?)$`, 'u');

/** The `(5)` and `5-` of accounts. */
const ACCOUNTING_MINUS = /^\((.*)\)$|^(.*\d)-$/;
/** A sign, digits with separators, and an exponent. */
const NUMBER = /^([-+]?) ?([\d.,'’٬ ]*?)(?:e([-+]?\d+))?$/i;
const ARABIC_DECIMAL = '٫';
export const PERCENT_SIGN = /[%٪]/;

/** Between them these take every plural form of a unit's or a currency's name. */
const PLURAL_SAMPLES = [2, 1, 0, 4, 5, 11, 100, 1.5, 1e6];

/** A few locales write these with other marks than they write plain numbers with. */
const MONEY_FORMATS = ['USD', 'EUR'].map((currency): Format => ({ style: 'currency', currency }));

function symbolsIn(formatter: Intl.NumberFormat): Symbols {
  const parts = formatter.formatToParts(1234567.8);
  const symbol = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
  return { decimal: symbol('decimal') === ',' ? ',' : '.', group: symbol('group') };
}

const formatterOf = (locale: string, format?: Format): Intl.NumberFormat =>
  new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...format });

/** The decimal mark and the group separator of a locale, when it writes with the digits 0 to 9. */
export const symbolsOf = perLocale((locale) => symbolsIn(formatterOf(locale)));

const plainFormatter = perLocale((locale) =>
  formatterOf(locale, { useGrouping: false, maximumSignificantDigits: 21 }),
);

/** Remembers what `make` gives for each format in each locale. */
function perFormat<T>(
  make: (locale: string, format: Format) => T,
): (locale: string, format: Format) => T {
  const known = new WeakMap<Format, (locale: string) => T>();
  return (locale, format) => {
    const inLocale = known.get(format) ?? perLocale((tag) => make(tag, format));
    known.set(format, inLocale);
    return inLocale(locale);
  };
}

const formatterFor = perFormat(formatterOf);

/**
 * A format may have marks of its own: Austria groups money with `.` and other numbers with a space.
 */
const symbolsFor = perFormat((locale, { style, currency, numberingSystem = 'latn' }) => {
  const money = style === 'currency' && { style, currency };
  return symbolsIn(formatterOf(locale, { ...money, numberingSystem, minimumFractionDigits: 1 }));
});

/** What a format writes around a number, once for each plural form, the longest first. */
const affixesFor = perFormat((locale, format) => {
  const formatter = formatterFor(locale, format);
  const forms = PLURAL_SAMPLES.map((sample) =>
    formatter
      .formatToParts(sample)
      .filter(({ type }) => /currency|unit|percent/.test(type))
      .map(({ value }) => normalize(value)),
  );
  if (format.style === 'percent' || format.unit === 'percent') forms.push(['%'], ['٪']);
  return forms.filter((form) => form.length).sort((a, b) => b.join('').length - a.join('').length);
});

/** Moves the decimal point in the text of a number, so that no rounding noise comes in. */
export function shift(value: number | string, places: number): number {
  const [digits, exponent = 0] = `${value}`.toLowerCase().split('e');
  return Number(`${digits}e${+exponent + places}`);
}

const significantDigits = (text: string): string =>
  text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/**
 * Whether a number has every digit of the text that it was read from. A long account number would
 * not.
 */
export const holdsDigits = (value: number, text: string): boolean =>
  Number.isFinite(value) && significantDigits(value.toExponential()) === significantDigits(text);

/** Whether a whole number has no separators, or has one kind of them where a grouping puts them. */
function isWellGrouped(whole: string): boolean {
  const separators = new Set(whole.match(/\D/g));
  return !separators.size || (separators.size === 1 && GROUPED.test(whole.replace(/\D/g, '_')));
}

/**
 * Reads normalised text with a known decimal mark.
 * @param isExport - A program wrote it, which may spell 0.1 with all 17 digits:
 *   `0.10000000000000001`.
 */
export function readNumber(given: string, decimal: DecimalMark, isExport = false): number | null {
  if (given.length > MAX_LENGTH) return null;
  const text = given
    .replace(CURRENCY, '$1$2')
    .replace(ACCOUNTING_MINUS, '-$1$2')
    .replace(ARABIC_DECIMAL, decimal);
  const match = NUMBER.exec(text);
  if (!match) return null;
  const [, sign, body, exponent = 0] = match;
  const [whole, fraction = '', extra] = body.split(decimal);
  if (extra !== undefined || /\D/.test(fraction) || !isWellGrouped(whole)) return null;
  const digits = whole.replace(/\D/g, '') + fraction;
  if (!digits) return null;

  // To add 0 turns -0 into 0.
  const value = shift(sign + digits, +exponent - fraction.length) + 0;
  if (holdsDigits(value, digits)) return value;
  const isSpeltOut =
    isExport &&
    fraction &&
    significantDigits(value.toExponential(16)) === significantDigits(digits);
  return isSpeltOut && Number.isFinite(value) ? value : null;
}

function stripAffix(text: string, affix: string): string {
  const start = text.indexOf(affix);
  if (start < 0) return text;
  const before = text.slice(0, start);
  const after = text.slice(start + affix.length);
  // `12kg3` is not 123.
  return /\d/.test(before) && /\d/.test(after) ? text : before.trim() + after.trim();
}

/** Takes off what `format` writes around a number: its currency, unit or percent sign. */
export function stripAffixes(text: string, locale: string, format: Format | undefined): string {
  if (!format?.style || format.style === 'decimal' || /^[-\d.,]*$/.test(text)) return text;
  const affixes = affixesFor(locale, format).find((form) =>
    form.every((affix) => text.includes(affix)),
  );
  return affixes?.reduce(stripAffix, text) ?? text;
}

function symbolsToTry(text: string, locale: string, format: Format | undefined): Symbols[] {
  const own = format ? symbolsFor(locale, format) : symbolsOf(locale);
  return CURRENCY.test(text)
    ? [own, ...MONEY_FORMATS.map((money) => symbolsFor(locale, money))]
    : [own];
}

function readWithSymbols(text: string, { decimal, group }: Symbols): number | null {
  const otherMark = decimal === '.' ? ',' : '.';
  if (group === otherMark || !text.includes(otherMark) || text.includes(decimal)) {
    return readNumber(text, decimal);
  }
  // The locale has no use for this mark, so `1.5` is plain, but `1.234` could be either size.
  const asGrouped = readNumber(text, decimal);
  const asFraction = readNumber(text, otherMark);
  return asGrouped !== null && asFraction !== null ? null : (asGrouped ?? asFraction);
}

/**
 * Reads a number as a locale writes it, or gives `null`. It never guesses: `45,6` is not a number
 * in English. With a percent `format`, `50` and `50%` are both 0.5.
 */
export function parseNumber(
  given: string,
  locale = 'en',
  format?: Intl.NumberFormatOptions,
): number | null {
  const text = stripAffixes(normalize(given), locale, format);
  // The format's own currency is off by now, so a code that is left names another.
  if (format?.currency && /[A-Z]{3}/.test(text.replace(format.currency, ''))) return null;
  const readings = symbolsToTry(text, locale, format).flatMap(
    (symbols) => readWithSymbols(text, symbols) ?? [],
  );
  if (new Set(readings).size !== 1) return null;
  return format?.style === 'percent' ? shift(readings[0], -2) : readings[0];
}

/**
 * Writes a number. Without a `format` it has every digit and no grouping, so that a year stays a
 * year.
 */
export function formatNumber(value: number, locale: string, format?: Format): string {
  if (format) return formatterFor(locale, format).format(value);
  const text = `${value}`;
  return text.includes('e')
    ? plainFormatter(locale).format(value)
    : text.replace('.', symbolsOf(locale).decimal);
}

/**
 * Writes a number in its format, but with every digit, so that to edit the text does not round the
 * value.
 */
export function formatExactly(value: number, locale: string, format?: Format): string {
  const text = formatNumber(value, locale, format);
  if (!format || parseNumber(text, locale, format) === value) return text;
  return formatNumber(value, locale, {
    ...format,
    notation: 'standard',
    maximumSignificantDigits: 21,
  });
}
