// A day as the texts of three boxes: how they are read, and how they are kept as a field's one text.
import { isDateValue } from '../engine/rules/date.js';
import { readDate } from './date.js';
import { orderOf } from './day.js';
import { daySpellingsOf } from './day-spellings.js';
import { normalize, pad, tokensIn } from './digits.js';

export type Segment = 'day' | 'month' | 'year';
export type Segments = Readonly<Record<Segment, string>>;

const BY_LETTER: Readonly<Record<string, Segment>> = { d: 'day', m: 'month', y: 'year' };
/** Stands for a slash that is typed in a box, since a slash is what parts the boxes. */
const TYPED_SLASH = '\u2215';
/** Digits, with whatever a language writes after them: `7.`, `7th`, `3月`. */
const NUMBER = /^(\d+)\s?(?:\.|st|nd|rd|th|er|[年月日년월일])?$/i;
const SHORTEST_ABBREVIATION = 3;

/** The boxes in the order that a locale writes them. */
export function segmentsIn(locale: string): Segment[] {
  const order = orderOf(locale);
  return [...(order.length === 3 ? order : 'dmy')].map((letter) => BY_LETTER[letter]);
}

const digitsIn = (text: string): string => NUMBER.exec(normalize(text))?.[1] ?? '';

function monthNamed(text: string, locale: string): number | undefined {
  const name = tokensIn(text).join(' ');
  const { phrases } = daySpellingsOf(locale)[0];
  const months = new Set(phrases.get(name)?.months);
  if (!months.size && name.length >= SHORTEST_ABBREVIATION) {
    for (const [phrase, meaning] of phrases) {
      if (phrase.startsWith(name)) meaning.months.forEach((month) => months.add(month));
    }
  }
  return months.size === 1 ? [...months][0] : undefined;
}

/** The number in one box, if it could be part of some day. */
export function readSegment(segment: Segment, text: string, locale: string): number | undefined {
  const digits = digitsIn(text);
  // "19" is on its way to 1980, and is not 2019.
  if (segment === 'year') return digits.length === 4 && +digits ? +digits : undefined;
  if (!digits && segment === 'month') return monthNamed(text, locale) ?? monthNamed(text, 'en');
  const most = segment === 'day' ? 31 : 12;
  return digits.length <= 2 && +digits >= 1 && +digits <= most ? +digits : undefined;
}

/** The day that the boxes stand for, or `null`. */
export function readSegments(segments: Segments, locale: string): string | null {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((segment) =>
    readSegment(segment, segments[segment], locale),
  );
  if (!year || !month || !day) return null;
  // A locale with a calendar of its own tells by the year which calendar is meant.
  if (daySpellingsOf(locale).length > 1) {
    return readDate(
      `${day} ${digitsIn(segments.month) || segments.month} ${year}`,
      'date',
      locale,
      'dmy',
    );
  }
  const iso = `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
  return isDateValue(iso) ? iso : null;
}

export function segmentsOfValue(value: unknown): Segments {
  const text = `${value ?? ''}`;
  if (!isDateValue(text)) return { day: text, month: '', year: '' };
  const [year, month, day] = text.split('-');
  return { day: `${+day}`, month: `${+month}`, year };
}

/** It reads as a date in a message, and is nothing where all the boxes are empty. */
export function joinSegments(segments: Segments, locale: string): string | undefined {
  const texts = segmentsIn(locale).map((name) => segments[name].replaceAll('/', TYPED_SLASH));
  return texts.some((text) => text.trim()) ? texts.join('/') : undefined;
}

export function splitSegments(text: string, locale: string): Segments {
  const [first, second = '', ...rest] = text.split('/');
  const texts = [first, second, rest.join('/')].map((one) => one.replaceAll(TYPED_SLASH, '/'));
  return Object.fromEntries(segmentsIn(locale).map((name, at) => [name, texts[at]])) as Segments;
}
