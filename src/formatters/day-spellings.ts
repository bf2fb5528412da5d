// Learns how a locale spells a day, by having `Intl` write samples in every style.
import { perLocale } from '../i18n/locale.js';
import { calendarsOf, GREGORIAN } from './calendars.js';
import { normalize, tokensIn, wordsIn } from './digits.js';

/** The order of the numbers in a day, as in `dmy`; or `dy` where the month has a name. */
export type DateOrder = string;

/** What a word, or a few words in a row, can stand for. The Spanish `mar` is March and Tuesday. */
export interface Meaning {
  months: Set<number>;
  /** A weekday, an era or a joining word, which adds nothing to the day. */
  isFiller: boolean;
  isEra?: boolean;
  /** The one letter of a month's narrow name, which is too little to read. */
  isInitial?: boolean;
}

export interface DaySpellings {
  calendar: string;
  /**
   * By their tokens, joined with spaces: the Thai `มี.ค.` is two words that mean March only
   * together.
   */
  phrases: Map<string, Meaning>;
  /** By `shapeOf` the text, since one locale may write `04/03/26` and `26-03-04`. */
  orders: Map<string, Set<DateOrder>>;
}

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;

/** The key in `orders` for a day whose month has a name. */
export const NAMED_MONTH = 'named';

export const NUMERIC: Options = { year: 'numeric', month: '2-digit', day: '2-digit' };

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const LENGTHS = ['long', 'short'] as const;
const YEAR_MONTH_DAY: Options = { year: 'numeric', month: 'numeric', day: 'numeric' };

const EXTRAS: Options[] = [{}, { weekday: 'short' }, { weekday: 'long' }, { era: 'short' }];

const DAY_FORMATS: Options[] = [
  NUMERIC,
  { ...YEAR_MONTH_DAY, era: 'narrow' },
  { ...YEAR_MONTH_DAY, month: 'long', era: 'long' },
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  ...(['numeric', 'narrow', ...LENGTHS] as const).flatMap((month) =>
    EXTRAS.map((extra) => ({ ...YEAR_MONTH_DAY, month, ...extra })),
  ),
];

/** People type these, and `Intl` does not write them. */
const ORDINALS = ['st', 'nd', 'rd', 'th', 'of', 'the', 'er', 'o'];

/** Steps of 29 days miss no month of any calendar, and fall on each weekday in turn. */
const SAMPLE_DAYS = Array.from({ length: 14 }, (_, step) => Date.UTC(2026, 0, 1 + step * 29));
const BEFORE_CHRIST = Date.UTC(-50, 0, 1);

export const formatterOf = (locale: string, options: Options): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, {
    timeZone: 'UTC',
    calendar: GREGORIAN,
    numberingSystem: 'latn',
    ...options,
  });

/** The punctuation of a normalised text, with `0` for each number and `a` for each word. */
export const shapeOf = (text: string): string =>
  text.replace(/\d+/g, '0').replace(/[\p{L}\p{M}]+/gu, 'a');

const hasDigits = ({ value }: Part): boolean => /\p{Nd}/u.test(value);
const isMonthName = (part: Part): boolean => part.type === 'month' && !hasDigits(part);
const textOf = (parts: Part[]): string => parts.map(({ value }) => value).join('');

export const orderIn = (parts: Part[]): DateOrder =>
  parts
    .filter((part) => ['year', 'month', 'day'].includes(part.type) && hasDigits(part))
    .map(({ type }) => type[0])
    .join('');

/** The words that a locale puts between a day and a time, such as "at". */
export const joinersOf = perLocale((locale) =>
  STYLES.flatMap((dateStyle) => {
    const dayWords = wordsIn(formatterOf(locale, { dateStyle }).format(0));
    const parts = formatterOf(locale, { dateStyle, timeStyle: 'short' }).formatToParts(0);
    const literals = parts.filter(({ type }) => type === 'literal');
    return literals
      .flatMap(({ value }) => wordsIn(value))
      .filter((word) => !dayWords.includes(word));
  }),
);

function meaningOf({ phrases }: DaySpellings, text: string): Meaning {
  const phrase = tokensIn(text).join(' ');
  const meaning = phrases.get(phrase) ?? { months: new Set(), isFiller: false };
  phrases.set(phrase, meaning);
  return meaning;
}

function learnFillers(spellings: DaySpellings, words: string[]): void {
  for (const word of words) meaningOf(spellings, word).isFiller = true;
}

function learnWords(spellings: DaySpellings, parts: Part[], month: number): void {
  for (const part of parts) {
    if (isMonthName(part)) meaningOf(spellings, part.value).months.add(month);
    // A weekday is one phrase, since it may hold a number: the Vietnamese `Th 4` is Wednesday.
    else if (part.type === 'weekday') learnFillers(spellings, [part.value]);
    else if (part.type === 'era') {
      Object.assign(meaningOf(spellings, part.value), { isFiller: true, isEra: true });
    } else learnFillers(spellings, wordsIn(part.value));
  }
  // Parts may run together into one word: Hebrew joins "in" to the month, and Thai "the" to the
  // weekday.
  const apart = parts.flatMap(({ value }) => wordsIn(value));
  const monthWords = wordsIn(parts.find(isMonthName)?.value ?? '');
  for (const word of wordsIn(textOf(parts))) {
    if (apart.includes(word)) continue;
    const joined = monthWords.find((monthWord) => word.includes(monthWord));
    if (joined) meaningOf(spellings, monthWords.join(' ').replace(joined, word)).months.add(month);
    else learnFillers(spellings, [word]);
  }
}

function learnOrder({ orders }: DaySpellings, parts: Part[]): void {
  const key = parts.some(isMonthName) ? NAMED_MONTH : shapeOf(normalize(textOf(parts)));
  const known = orders.get(key) ?? new Set();
  orders.set(key, known.add(orderIn(parts)));
}

function learn(locale: string, calendar: string): DaySpellings {
  const spellings: DaySpellings = { calendar, phrases: new Map(), orders: new Map() };
  const monthNumber = formatterOf('en', { calendar, month: 'numeric' });
  const samples = SAMPLE_DAYS.map((time) => ({ time, month: parseInt(monthNumber.format(time)) }));
  // Many languages decline the name of a month in a date, and not where it stands alone.
  const monthsAlone: Options[] = LENGTHS.map((month) => ({ month }));

  for (const options of [...DAY_FORMATS, ...monthsAlone]) {
    const formatter = formatterOf(locale, { ...options, calendar });
    for (const { time, month } of samples) {
      const parts = formatter.formatToParts(time);
      const initial = options.month === 'narrow' && parts.find(isMonthName);
      if (initial) {
        meaningOf(spellings, initial.value).isInitial = true;
        continue;
      }
      learnWords(spellings, parts, month);
      if (DAY_FORMATS.includes(options)) learnOrder(spellings, parts);
    }
  }
  // This calendar is the Gregorian one with the year first, as in `26-03-04`.
  if (locale.includes('-ca-iso8601')) {
    learnOrder(
      spellings,
      formatterOf(locale, { ...NUMERIC, calendar: 'iso8601' }).formatToParts(0),
    );
  }
  learnFillers(spellings, [...ORDINALS, ...joinersOf(locale)]);

  // A phrase with no meaning is refused. Word by word, the Spanish `a. C.` might pass for fillers.
  for (const era of LENGTHS) {
    const parts = formatterOf(locale, { era }).formatToParts(BEFORE_CHRIST);
    meaningOf(spellings, parts.find(({ type }) => type === 'era')?.value ?? '').isFiller = false;
  }
  return spellings;
}

/** One entry for each calendar that the locale is read in, the Gregorian one first. */
export const daySpellingsOf = perLocale((locale) =>
  calendarsOf(locale).map((calendar) => learn(locale, calendar)),
);
