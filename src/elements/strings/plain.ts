// The English of a plain form from the server.
import type { Catalogue } from '../../i18n/catalogue.js';

export const PLAIN_STRINGS = {
  'plain.more': 'Your answers have brought up more questions on this page.',
  'plain.again':
    'This answer is not kept from page to page. Give it again before you send the form.',
  'plain.update': 'Update',
  'plain.search': 'Search',
} satisfies Catalogue;
