import type { Catalogue } from '../../engine/messages/catalogue.js';

export const RICH_TEXT_STRINGS = {
  'text.bold': 'Bold',
  'text.italic': 'Italic',
  'text.heading': 'Heading',
  'text.bullets': 'Bulleted list',
  'text.numbers': 'Numbered list',
  'text.link': 'Link',
} satisfies Catalogue;
