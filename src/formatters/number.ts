import { normalize, perLocale } from './digits.js';

export type DecimalMark = '.' | ',';

/** The decimal mark and the group separator of a locale, when it writes with the digits 0 to 9. */
export const symbolsOf = perLocale((locale) => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.8);
  const symbol = (wanted: string): string => parts.find(({ type }) => type === wanted)!.value;
  return { decimal: (symbol('decimal') === ',' ? ',' : '.') as DecimalMark, group: symbol('group') };
});

const formatters = new WeakMap<Intl.NumberFormatOptions, (locale: string) => Intl.NumberFormat>();

function formatterFor(locale: string, format: Intl.NumberFormatOptions): Intl.NumberFormat {
  if (!formatters.has(format))
    formatters.set(
      format,
      perLocale((tag) => new Intl.NumberFormat(tag, { numberingSystem: 'latn', ...format })),
    );
  return formatters.get(format)!(locale);
}

/** Thousands, or the lakhs and crores of India. */
export const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;
const SYMBOL = String.raw`[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|BRL|CHF|CAD|AUD|JPY|CNY|INR|MXN|SEK|NOK|DKK|PLN|zł|kr\.?|Kč`;
const CURRENCY = new RegExp(`^([-+(]?) ?(?:${SYMBOL}) ?| ?(?:${SYMBOL})(\\)?)$`, 'u');

/** Moves the decimal point in the text of a number, so that no rounding noise comes in. */
export function shift(value: number | string, places: number): number {
  const [digits, exponent = 0] = `${value}`.toLowerCase().split('e');
  return Number(`${digits}e${+exponent + places}`);
}

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** Whether a number has every digit of the decimal text that it was read from. A long account number would not. */
export const holdsDigits = (value: number, text: string): boolean =>
  Number.isFinite(value) && significantDigits(value.toExponential()) === significantDigits(text);

/**
 * Reads normalised text with a known decimal mark. A separator where no grouping puts one makes it unreadable.
 *
 * @param isExport - A program wrote it, which may spell 0.1 with all 17 digits: `0.10000000000000001`.
 */
export function readNumber(given: string, decimal: DecimalMark, isExport = false): number | null {
  if (given.length > 400) return null;
  const text = given
    .replace(CURRENCY, '$1$2')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2')
    .replace('٫', decimal);
  const match = /^([-+]?) ?([\d.,'’٬ ]*?)(?:e([-+]?\d+))?$/i.exec(text);
  const [whole = '', fraction = '', extra] = match?.[2].split(decimal) ?? [];
  const separators = new Set(whole.match(/\D/g));
  const digits = whole.replace(/\D/g, '');
  if (!match || extra !== undefined || /\D/.test(fraction) || !(digits + fraction) || separators.size > 1) return null;
  if (separators.size && !GROUPED.test(whole.replace(/\D/g, '_'))) return null;
  const value = shift(`${match[1]}${digits || 0}.${fraction || 0}`, +(match[3] ?? 0)) + 0;
  const isSpeltOut =
    isExport && !!fraction && significantDigits(value.toExponential(16)) === significantDigits(digits + fraction);
  return holdsDigits(value, digits + fraction) || (isSpeltOut && Number.isFinite(value)) ? value : null;
}

/** Takes off what `format` writes around a number: its currency, unit or percent sign. */
export function stripAffixes(text: string, locale: string, format: Intl.NumberFormatOptions | undefined): string {
  if (!format?.style || format.style === 'decimal' || /^[-\d.,]*$/.test(text)) return text;
  const formatter = formatterFor(locale, format);
  const parts = [2, 1].flatMap((sample) => formatter.formatToParts(sample));
  const affixes = parts.filter(({ type }) => /currency|unit|percent/.test(type)).map(({ value }) => normalize(value));
  const affix = [...affixes, ...(format.style === 'percent' ? ['%', '٪'] : [])].find((candidate) =>
    text.includes(candidate),
  );
  const [before, after] = affix
    ? [text.slice(0, text.indexOf(affix)), text.slice(text.indexOf(affix) + affix.length)]
    : [text, ''];
  return /\d/.test(before) && /\d/.test(after) ? text : before.trim() + after.trim();
}

/**
 * Reads a number as a locale writes it, or gives `null`. It never guesses: `45,6` is not a number in English.
 * With a percent `format`, `50` and `50%` are both 0.5.
 */
export function parseNumber(given: string, locale = 'en', format?: Intl.NumberFormatOptions): number | null {
  const text = stripAffixes(normalize(given), locale, format);
  const { decimal, group } = symbolsOf(locale);
  let value = readNumber(text, decimal);
  // Where the locale groups with spaces, the other mark can only be a decimal one, unless it could group.
  if (value === null && !/[.,]/.test(group) && !/[.,]\d{3}$/.test(text))
    value = readNumber(text, decimal === '.' ? ',' : '.');
  if (!/[.,]/.test(group) && text.includes(decimal === '.' ? ',' : '.') && /^[^.,]*[.,]\d{3}$/.test(text)) return null;
  return value !== null && format?.style === 'percent' ? shift(value, -2) : value;
}

/** Writes a number. Without a `format` it has every digit and no grouping, so that a year stays a year. */
export function formatNumber(value: number, locale: string, format?: Intl.NumberFormatOptions): string {
  if (!format)
    return /e/.test(`${value}`) ? plain(locale).format(value) : `${value}`.replace('.', symbolsOf(locale).decimal);
  return formatterFor(locale, format).format(value);
}

/** Writes a number in its format, but with every digit, so that to edit the text does not round the value. */
export function formatExactly(value: number, locale: string, format?: Intl.NumberFormatOptions): string {
  const text = formatNumber(value, locale, format);
  if (!format || parseNumber(text, locale, format) === value) return text;
  return formatNumber(value, locale, { ...format, notation: 'standard', maximumSignificantDigits: 21 });
}

const plain = perLocale(
  (locale) =>
    new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: false, maximumSignificantDigits: 21 }),
);
