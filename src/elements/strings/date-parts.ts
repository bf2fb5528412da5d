// The English of a date in three boxes, which loads with them.
import type { Catalogue } from '../../i18n/catalogue.js';

export const DATE_PARTS_STRINGS = {
  'date.day': 'Day',
  'date.month': 'Month',
  'date.year': 'Year',
} satisfies Catalogue;
