// The elements' English. A part that loads on first use adds its own strings, so that no other form
// pays for them.
import { addDefaults, translate } from '../../i18n/catalogue.js';
import type { Values } from '../../support/data.js';
import { COMMON_STRINGS } from '../strings/common.js';
import type { DATE_STRINGS } from '../strings/date.js';
import type { DATE_PARTS_STRINGS } from '../strings/date-parts.js';
import type { DRAFT_STRINGS } from '../strings/draft.js';
import type { PLAIN_STRINGS } from '../strings/plain.js';
import type { RANKING_STRINGS } from '../strings/ranking.js';
import type { RATING_STRINGS } from '../strings/rating.js';
import type { RICH_TEXT_STRINGS } from '../strings/rich-text.js';
import type { SIGNATURE_STRINGS } from '../strings/signature.js';
import type { TABLE_STRINGS } from '../strings/table.js';
import type { TABLE_VIEW_STRINGS } from '../strings/table-view.js';

addDefaults('en', COMMON_STRINGS);

export type StringKey =
  | keyof typeof COMMON_STRINGS
  | keyof typeof DATE_STRINGS
  | keyof typeof DATE_PARTS_STRINGS
  | keyof typeof DRAFT_STRINGS
  | keyof typeof PLAIN_STRINGS
  | keyof typeof RANKING_STRINGS
  | keyof typeof RATING_STRINGS
  | keyof typeof RICH_TEXT_STRINGS
  | keyof typeof SIGNATURE_STRINGS
  | keyof typeof TABLE_STRINGS
  | keyof typeof TABLE_VIEW_STRINGS;

export const say = (key: StringKey, locale: string, params: Values = {}): string =>
  translate(key, params, locale) ?? '';
