// The English of a plain form from the server.
import type { Catalogue } from '../../i18n/catalogue.js';

export const PLAIN_STRINGS = {
  'plain.more': 'Your answers have brought up more questions on this page.',
  'plain.again':
    'This answer is not kept from page to page. Give it again before you send the form.',
  'plain.expired': 'This page was out of date. Check your answers, and send the form again.',
  'plain.tooLarge': 'Your answers and files are too large. The limit is {size}.',
  'plain.update': 'Update',
  'plain.search': 'Search',
} satisfies Catalogue;
