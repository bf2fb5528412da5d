// The English of the rating, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const RATING_STRINGS = {
  'rating.stars': { one: '{count} star', other: '{count} stars' },
  'rating.outOf': '{value} out of {max}',
  'rating.clear': 'Clear',
} satisfies Catalogue;
