// The English of the rich-text editor, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const RICH_TEXT_STRINGS = {
  'text.bold': 'Bold',
  'text.italic': 'Italic',
  'text.heading': 'Heading',
  'text.bullets': 'Bulleted list',
  'text.numbers': 'Numbered list',
  'text.link': 'Link',
} satisfies Catalogue;
