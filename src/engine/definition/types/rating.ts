// A whole number on a short scale, chosen as stars or as numbers.
import type { Text } from '../../../i18n/catalogue.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT } from '../field-type.js';
import type { FromExpression } from '../spec.js';
import { numeric } from './number.js';

declare module '../infer.js' {
  interface FieldValues {
    /** The point on the scale that was chosen. */
    rating: number;
  }
}

/** The properties of a `rating`, besides those of every field. */
interface RatingOptions {
  /** The lowest point of the scale. The default is 1. */
  min?: number | FromExpression;
  /** The highest point of the scale. The default is 5. */
  max?: number | FromExpression;
  /** Whether the points are stars (the default) or numbers. */
  look?: 'stars' | 'numbers';
  /** What the lowest point means, such as "Not at all likely". */
  minText?: Text;
  /** What the highest point means. */
  maxText?: Text;
}

export const LOWEST_RATING = 1;
export const HIGHEST_RATING = 5;
/** Each point is drawn as a button. */
export const MOST_POINTS = 101;

const scale = numeric(LOWEST_RATING, HIGHEST_RATING);

/** A choice on a scale of whole numbers, from 1 to 5 unless `min` and `max` say otherwise. */
export const rating: Builder<'rating', OptionsOf<RatingOptions, number>> = declareType('rating', {
  properties: {
    min: 'number',
    max: 'number',
    look: ['stars', 'numbers'],
    minText: TEXT,
    maxText: TEXT,
  },
  accepts: scale.accepts,
  prepare({ min = LOWEST_RATING, max = HIGHEST_RATING }) {
    if (!Number.isInteger(min) || !Number.isInteger(max)) {
      throw new Error('"min" and "max" of a rating must be whole numbers');
    }
    if (min > max) throw new Error('"min" is more than "max"');
    if (max - min >= MOST_POINTS) throw new Error(`a rating has at most ${MOST_POINTS} points`);
  },
  check: (value, spec, prepared) => scale.check?.(value, { ...spec, integer: true }, prepared),
  inWords: scale.inWords,
  asks: 'answer',
  writtenAs: 'number',
});
