// The points of a rating, and the words for each.
import {
  HIGHEST_RATING,
  LOWEST_RATING,
  MOST_POINTS,
} from '../../engine/definition/types/rating.js';
import type { Field } from '../../engine/index.js';
import { say } from '../shared/strings.js';

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly points: readonly number[];
  /** Whether a point counts something, so that "3 stars" and "3 out of 5" are true of it. */
  readonly isCount: boolean;
}

/** A limit from an expression may be missing, a fraction, or far out. */
export function scaleOf({ spec }: Pick<Field, 'spec'>): Scale {
  const min = Math.ceil(spec.min ?? LOWEST_RATING);
  const max = Math.floor(spec.max ?? HIGHEST_RATING);
  const length = Math.min(max - min + 1, MOST_POINTS);
  const points = Array.from({ length }, (_, index) => min + index);
  return { min, max, points, isCount: min === 0 || min === 1 };
}

/** Some words for a point, with what it means if it is an end of the scale. */
export function withMeaning(words: string, point: number, field: Field): string {
  const { min, max } = scaleOf(field);
  const { minText, maxText } = field.spec;
  const meaning = field.words((point === min && minText) || (point === max && maxText) || '');
  return meaning ? `${words} (${meaning})` : words;
}

/** What a screen reader calls the radio button of a point. */
export function nameOf(point: number, field: Field): string {
  const { locale } = field.form;
  const isStars = field.spec.look !== 'numbers' && scaleOf(field).isCount;
  const words = isStars
    ? say('rating.stars', locale, { count: point })
    : point.toLocaleString(locale);
  return withMeaning(words, point, field);
}
