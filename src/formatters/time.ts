// Reads a time of day, with the words that a locale has for the parts of the day.
import { perLocale } from '../i18n/locale.js';
import { isDateValue } from '../engine/rules/date.js';
import { formatterOf, joinersOf } from './day-spellings.js';
import { fold, normalize, pad, wordsIn } from './digits.js';

const HOUR_MS = 36e5;
const MAX_LENGTH = 80;

/** A colon, a full stop, or a word as in `21 h 30` and `21時30分`. */
const SEPARATOR = String.raw`(?:[:.]| ?[\p{L}\p{M}]+ ?)`;
/** Two digits, or one before a word for its unit. */
const SIXTIETHS = String.raw`(\d\d|(?<![:.\d])\d(?=\p{L}))`;
/** An hour, then perhaps minutes and seconds. A sign before it would make it an offset. */
const CLOCK = new RegExp(
  String.raw`^[^\d+-]*(\d{1,2})(?:${SEPARATOR}?${SIXTIETHS}(?:${SEPARATOR}${SIXTIETHS})?)?[^\d:]*$`,
  'u',
);

/** These are understood in every locale that gives them no other meaning. */
const COMMON_FILLERS = ['h', 'uhr'];
const COMMON_PERIODS = new Map([
  ['am', 0],
  ['a', 0],
  ['pm', 12],
  ['p', 12],
]);

const CLOCK_FORMATS: Intl.DateTimeFormatOptions[] = [
  { timeStyle: 'short' },
  { timeStyle: 'long' },
  { hour: 'numeric' },
  { timeStyle: 'short', hourCycle: 'h12' },
  ...([undefined, 'narrow', 'short', 'long'] as const).map(
    (dayPeriod) => ({ hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod }) as const,
  ),
];

const wordsOfType = (parts: Intl.DateTimeFormatPart[], wanted: string): string[] =>
  parts.flatMap(({ type, value }) => (type === wanted ? wordsIn(value) : []));

/**
 * What a locale writes around a time: `fillers` add nothing, and `periods` has the hours of the day
 * that each period covers. There may be more than two, and "at night" lies on both sides of
 * midnight.
 */
const timeWordsOf = perLocale((locale) => {
  const fillers = new Set([...COMMON_FILLERS, ...joinersOf(locale)]);
  const periods = new Map<string, Set<number>>();
  const periodWords = new Set<string>();
  for (const options of CLOCK_FORMATS) {
    const formatter = formatterOf(locale, options);
    // By half hours, since "noon" is written for 12:00 alone.
    for (let hour = 0; hour < 24; hour += 0.5) {
      const parts = formatter.formatToParts(hour * HOUR_MS);
      const words = wordsOfType(parts, 'dayPeriod');
      const hours = periods.get(words.join('')) ?? new Set();
      periods.set(words.join(''), hours.add(Math.floor(hour)));
      words.forEach((word) => periodWords.add(word));
      wordsOfType(parts, 'literal').forEach((word) => fillers.add(word));
    }
  }
  periodWords.forEach((word) => fillers.delete(word));
  return { fillers, periods };
});

/** The hour of the day that a written hour and the words around it mean, if they mean just one. */
function hourOfDay(hour: number, words: string[], locale: string): number | undefined {
  if (!words.length) return hour;
  const { fillers, periods } = timeWordsOf(locale);
  const period = words.filter((word) => !fillers.has(word)).join('');
  if (!period) return hour;
  // The Czech `v` is "at", and also short for "in the evening".
  if (hour > 12 || joinersOf(locale).includes(period)) return undefined;
  const covered = periods.get(period);
  if (!covered) {
    const start = COMMON_PERIODS.get(period);
    return start === undefined ? undefined : start + (hour % 12);
  }
  const fitting = [hour % 12, (hour % 12) + 12].filter((candidate) => covered.has(candidate));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Reads a time such as `9:30`, `930`, `21h30` or `9.30 pm` as `HH:MM`, or gives `null`. */
export function parseTime(given: string, locale = 'en'): string | null {
  const text = normalize(given);
  const match = text.length <= MAX_LENGTH && CLOCK.exec(fold(text));
  if (!match) return null;
  const [, written, minutes = '0', seconds = '0'] = match;
  const hour = hourOfDay(+written, wordsIn(text), locale);
  if (hour === undefined) return null;
  const fields = +seconds ? [hour, minutes, seconds] : [hour, minutes];
  const time = fields.map((field) => pad(field)).join(':');
  return isDateValue(time, 'time') ? time : null;
}
