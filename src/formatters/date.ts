import { isDateValue, type DateMode } from '../engine/rules/date.js';
import { fold, normalize, perLocale } from './digits.js';

/** The order of day, month and year, as in `dmy`. */
export type DateOrder = string;

const UTC = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' } as const;
const NUMERIC = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const WORD = /[\p{L}\p{M}]+/gu;
const pad = (value: number | string, length = 2): string => `${value}`.padStart(length, '0');

const dayFormat = perLocale((locale) => new Intl.DateTimeFormat(locale, { ...UTC, ...NUMERIC }));
const timeFormat = perLocale((locale) => new Intl.DateTimeFormat(locale, { ...UTC, timeStyle: 'short' }));

export const orderOf = perLocale((locale): DateOrder =>
  dayFormat(locale)
    .formatToParts(0)
    .map(({ type }) => (type === 'literal' ? '' : type[0]))
    .join(''),
);

/** The words of a date in a language: month names by number, and 0 for weekdays and joining words. */
const wordsOf = perLocale((locale) => {
  const words = new Map<string, number>(['st', 'nd', 'rd', 'th', 'of', 'the', 'er', 'o', 'º'].map((word) => [word, 0]));
  for (const length of ['long', 'short'] as const) {
    const full = new Intl.DateTimeFormat(locale, { ...UTC, ...NUMERIC, month: length, weekday: length });
    const alone = new Intl.DateTimeFormat(locale, { ...UTC, month: length });
    for (let month = 1; month <= 12; month++) {
      // These twelve days fall on all seven weekdays.
      const day = Date.UTC(2026, month - 1, 1);
      for (const { type, value } of [...full.formatToParts(day), ...alone.formatToParts(day)]) {
        const isName = type === 'month' && !/\d/.test(value);
        for (const word of fold(value).match(WORD) ?? [])
          if (isName || !words.has(word)) words.set(word, isName ? month : 0);
      }
    }
  }
  return words;
});

function monthOf(word: string, locale: string): number | undefined {
  for (const words of [wordsOf(locale), wordsOf('en')]) {
    if (words.has(word)) return words.get(word);
    const months = new Set(
      [...words].filter(([name, month]) => month && name.startsWith(word)).map(([, month]) => month),
    );
    if (word.length > 2 && months.size === 1) return [...months][0];
  }
  // Hebrew joins "in" to the name of the month.
  return word[0] === 'ב' ? wordsOf(locale).get(word.slice(1)) : undefined;
}

/** Two digits mean the year from 80 years ago to 19 ahead. */
function fullYear(digits: string): string {
  if (digits.length !== 2) return digits;
  const latest = new Date().getFullYear() + 19;
  return `${latest - ((latest - +digits) % 100)}`;
}

/** Reads normalised text as a day, taking plain numbers in `order`. */
export function readDay(text: string, locale: string, order: DateOrder): string | null {
  if (text.length > 80 || /[^\p{L}\p{M}\d\s,./'׳-]/u.test(text)) return null;
  const months = (fold(text).match(WORD) ?? []).map((word) => monthOf(word, locale));
  if (months.includes(undefined)) return null;
  // A weekday may be spelt like a month ("mar"), and comes before it.
  const month = months.findLast(Boolean);
  let numbers: string[] = text.match(/\d+/g) ?? [];
  if (/^\d{8}$/.test(text)) {
    const yearFirst = order[0] === 'y' || (/^(19|20)/.test(text) && !/^(19|20)/.test(text.slice(4)));
    numbers = (yearFirst ? /(....)(..)(..)/ : /(..)(..)(....)/).exec(text)!.slice(1);
  }
  let fields = numbers[0]?.length > 2 ? 'ymd' : order;
  if (month) fields = fields[0] === 'y' && numbers[1]?.length < 3 ? 'yd' : 'dy';
  if (numbers.length !== fields.length) return null;
  const part = (letter: string): string => numbers[fields.indexOf(letter)];
  const day = `${fullYear(part('y'))}-${pad(month ?? part('m'))}-${pad(part('d'))}`;
  return isDateValue(day) ? day : null;
}

/** A locale's words for before and after noon. */
const periodsOf = perLocale((locale) => {
  const format = new Intl.DateTimeFormat(locale, { ...UTC, hour: 'numeric', hour12: true });
  const word = (hour: number): string =>
    format.formatToParts(hour * 36e5).find(({ type }) => type === 'dayPeriod')?.value ?? '';
  return [9, 21].map((hour) => fold(word(hour)).match(WORD)?.join(''));
});

/** Reads a time such as `9:30`, `930`, `21h30` or `9.30 pm` as `HH:MM`, or gives `null`. */
export function parseTime(given: string, locale = 'en'): string | null {
  const text = fold(normalize(given))
    .replace(/(?<=\d) ?h ?(?=\d)/, ':')
    .replace(/(?<=\d) ?(h|uhr)$/, '');
  const match = /^[^\d+-]*(\d{1,2})(?:[:.]?(\d\d)(?:[:.](\d\d))?)?[^\d:]*$/.exec(text.slice(0, 80));
  if (!match) return null;
  const word = text.match(WORD)?.join('');
  let hour = +match[1];
  if (word) {
    const period = [...periodsOf(locale), 'am', 'pm', 'a', 'p'].indexOf(word);
    if (period < 0 || hour > 12) return null;
    hour = (hour % 12) + (period % 2) * 12;
  }
  const time = `${pad(hour)}:${match[2] ?? '00'}${+match[3] ? `:${match[3]}` : ''}`;
  return isDateValue(time, 'time') ? time : null;
}

/** Reads the text of a date field of any mode. */
export function readDate(
  given: string,
  mode: DateMode = 'date',
  locale: string,
  order = orderOf(locale),
): string | null {
  const text = normalize(given);
  if (isDateValue(text, mode)) return text.replace(/(:\d\d):00(\.0+)?$/, '$1');
  if (mode === 'time') return parseTime(text, locale);
  if (mode === 'date') return readDay(text, locale, order);
  for (const { index } of text.slice(0, 80).matchAll(/[\s,]+|(?<=\d)T/g)) {
    const day = readDay(text.slice(0, index), locale, order);
    const time = day && parseTime(text.slice(index + 1).replace(/^\s*(at|um|à|às) /, ''), locale);
    if (time) return `${day}T${time}`;
  }
  return null;
}

/** Reads a day as a locale writes it, with digits or a month's name, as `YYYY-MM-DD`; or gives `null`. */
export const parseDate = (text: string, locale = 'en'): string | null => readDate(text, 'date', locale);

/** Writes a date value in the short form that `readDate` reads back. */
export function formatDate(value: string, locale: string): string {
  const [day, time] = value.includes('-') ? value.split('T') : [undefined, value];
  const date = new Date(`${day ?? '2000-01-01'}T${time ?? '00:00'}Z`);
  const clock = time && (time.length > 5 ? time : timeFormat(locale).format(date));
  const calendar = day && (day < '1000' ? day : dayFormat(locale).format(date));
  return normalize([calendar, clock].filter(Boolean).join(' '));
}
