// The entry point `formloom/locales/en.js`. It gathers every part's strings, so it stands above
// them all.
import { COMMON_STRINGS } from './elements/strings/common.js';
import { DATE_STRINGS } from './elements/strings/date.js';
import { DATE_PARTS_STRINGS } from './elements/strings/date-parts.js';
import { DRAFT_STRINGS } from './elements/strings/draft.js';
import { PLAIN_STRINGS } from './elements/strings/plain.js';
import { RANKING_STRINGS } from './elements/strings/ranking.js';
import { RATING_STRINGS } from './elements/strings/rating.js';
import { RICH_TEXT_STRINGS } from './elements/strings/rich-text.js';
import { SIGNATURE_STRINGS } from './elements/strings/signature.js';
import { TABLE_STRINGS } from './elements/strings/table.js';
import { TABLE_VIEW_STRINGS } from './elements/strings/table-view.js';
import type { Catalogue } from './i18n/catalogue.js';
import { ENGLISH } from './i18n/english.js';
import { SHEET_STRINGS } from './spreadsheet/strings.js';

/**
 * Every key, to start a translation from. English is built in, each string beside the part that
 * says it.
 */
const english: Catalogue = {
  ...ENGLISH,
  ...COMMON_STRINGS,
  ...DATE_STRINGS,
  ...DATE_PARTS_STRINGS,
  ...DRAFT_STRINGS,
  ...PLAIN_STRINGS,
  ...RANKING_STRINGS,
  ...RATING_STRINGS,
  ...RICH_TEXT_STRINGS,
  ...SIGNATURE_STRINGS,
  ...TABLE_STRINGS,
  ...TABLE_VIEW_STRINGS,
  ...SHEET_STRINGS,
};

export default english;
