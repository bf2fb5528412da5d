// The English of the calendar, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const DATE_STRINGS = {
  'date.open': 'Choose a date or time',
  'date.example': 'e.g. {example}',
  'date.previous': 'Previous month',
  'date.next': 'Next month',
} satisfies Catalogue;
