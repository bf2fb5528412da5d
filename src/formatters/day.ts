// Reads a day. It tries every way that the locale allows, and refuses text that could mean two
// days.
import { perLocale } from '../i18n/locale.js';
import { GREGORIAN, readYear, toIsoDay } from './calendars.js';
import {
  daySpellingsOf,
  formatterOf,
  NAMED_MONTH,
  NUMERIC,
  orderIn,
  shapeOf,
} from './day-spellings.js';
import type { DateOrder, DaySpellings, Meaning } from './day-spellings.js';
import { tokensIn } from './digits.js';

/** The full style of the wordiest locales, with a time, stays under this. */
export const MAX_DATE_LENGTH = 120;

/** The most tokens in the name of a month, a weekday or an era. */
const MAX_PHRASE = 5;

/** Anything but words, digits and the punctuation that dates have in some language. */
const STRAY_CHARACTER = /[^\p{L}\p{M}\p{Cf}\d\s,./'’()׳״،॰་།፣՝-]/u;

/** The `23-Jan-15` of spreadsheets and databases, which has the day first in every language. */
const DAY_MONTH_YEAR = /^\d\d?([-/.]?)[\p{L}\p{M}]+\.?\1\d\d$/u;

/** The order in which a locale writes a day in digits. */
export const orderOf = perLocale((locale) =>
  orderIn(formatterOf(locale, NUMERIC).formatToParts(0)),
);

/** Whether a locale writes what looks like ISO but is year-day-month, as Kyrgyz does. */
export const mimicsIso = (locale: string): boolean =>
  !!daySpellingsOf(locale)[0].orders.get('0-0-0')?.has('ydm');

interface Pieces {
  numbers: string[];
  words: Meaning[];
}

/** The month that a word is the start of, as `sept` is of September. */
function abbreviated(word: string, { phrases }: DaySpellings): Meaning | undefined {
  if (word.length < 3) return undefined;
  const months = [...phrases].flatMap(([phrase, meaning]) =>
    phrase.startsWith(word) ? [...meaning.months] : [],
  );
  return months.length ? { months: new Set(months), isFiller: false } : undefined;
}

/** The meaning of the longest phrase that `tokens` start with, and how many of them it takes. */
function firstPhrase(tokens: string[], spellings: DaySpellings): [Meaning | undefined, number] {
  for (let length = Math.min(MAX_PHRASE, tokens.length); length > 0; length--) {
    const meaning = spellings.phrases.get(tokens.slice(0, length).join(' '));
    if (meaning) return [meaning, length];
  }
  return [abbreviated(tokens[0], spellings), 1];
}

/** Sorts tokens into numbers and words. Gives nothing if a word is unknown. */
function toPieces(tokens: string[], spellings: DaySpellings): Pieces | undefined {
  const pieces: Pieces = { numbers: [], words: [] };
  let position = 0;
  while (position < tokens.length) {
    if (/^\d/.test(tokens[position])) {
      pieces.numbers.push(tokens[position]);
      position++;
      continue;
    }
    const [meaning, length] = firstPhrase(tokens.slice(position), spellings);
    if (!meaning) return undefined;
    pieces.words.push(meaning);
    position += length;
  }
  return pieces;
}

/** The months that the words can name, with all the other words as fillers. */
const monthsIn = (words: Meaning[]): number[] =>
  words.flatMap(({ months, isFiller }, index) => {
    const others = words.filter((_, at) => at !== index);
    // In the Spanish `mar, 7 A 2026` the month is April or August.
    const mayBeWeekday = isFiller && others.some(({ isInitial }) => isInitial);
    return !mayBeWeekday && others.every((other) => other.isFiller) ? [...months] : [];
  });

/**
 * Eight digits in a row are split as the locale would, unless only their start looks like a year.
 */
function splitDigits(digits: string, order: DateOrder): string {
  const isRecentYear = (text: string): boolean => /^(19|20)/.test(text);
  const isYearFirst = order[0] === 'y' || (isRecentYear(digits) && !isRecentYear(digits.slice(4)));
  return digits.replace(isYearFirst ? /(....)(..)(..)/ : /(..)(..)(....)/, '$1 $2 $3');
}

/** The orders that the numbers of a text may be in. */
function ordersFor(
  text: string,
  numbers: string[],
  { orders }: DaySpellings,
  usual: DateOrder,
): DateOrder[] {
  const isNamed = numbers.length === 2;
  if (isNamed && DAY_MONTH_YEAR.test(text)) return ['dy'];
  const written = [...(orders.get(isNamed ? NAMED_MONTH : shapeOf(text)) ?? [])];
  const yearAt = numbers.findIndex((number) => number.length > 2);
  const fitting = written.filter((order) => yearAt < 0 || order[yearAt] === 'y');
  if (fitting.length) return fitting;
  // Where the locale has no names for months, the name is English, and so is the order.
  if (isNamed) return yearAt === 0 ? ['yd'] : ['dy'];
  return yearAt === 0 && usual[0] !== 'y' ? ['ymd'] : [usual];
}

/** Every day that a text can mean in one calendar. */
function daysIn(
  text: string,
  locale: string,
  spellings: DaySpellings,
  chosen?: DateOrder,
): string[] {
  const { calendar } = spellings;
  const tokens = tokensIn(text);
  let pieces = toPieces(tokens, spellings);
  // Files and other programs write English names in any locale.
  if (calendar === GREGORIAN) pieces ??= toPieces(tokens, daySpellingsOf('en')[0]);
  if (!pieces) return [];

  const { numbers, words } = pieces;
  const isNumeric = numbers.length === 3 && words.every(({ isFiller }) => isFiller);
  if (!isNumeric && numbers.length !== 2) return [];
  let orders = ordersFor(text, numbers, spellings, orderOf(locale));
  if (chosen && isNumeric) orders = [numbers[0].length > 2 ? 'ymd' : chosen];

  return orders.flatMap((order) => {
    const digitsOf = (letter: string): string => numbers[order.indexOf(letter)];
    // "99 AD" is not 1999.
    if (digitsOf('y').length < 3 && words.some(({ isEra }) => isEra)) return [];
    const year = readYear(digitsOf('y'), calendar, locale);
    if (!year || digitsOf('d').length > 2) return [];
    const months = isNumeric ? [+digitsOf('m')] : monthsIn(words);
    return months.flatMap(
      (month) => toIsoDay({ year, month, day: +digitsOf('d') }, calendar, locale) ?? [],
    );
  });
}

/**
 * Reads normalised text as `YYYY-MM-DD`, or gives `null`.
 * @param order - The order of plain numbers, in place of the locale's.
 */
export function readDay(given: string, locale: string, order?: DateOrder): string | null {
  if (given.length > MAX_DATE_LENGTH || STRAY_CHARACTER.test(given)) return null;
  const text = /^\d{8}$/.test(given) ? splitDigits(given, order ?? orderOf(locale)) : given;
  const days = daySpellingsOf(locale).flatMap((spellings) =>
    daysIn(text, locale, spellings, order),
  );
  return new Set(days).size === 1 ? days[0] : null;
}
