import { UI_STRINGS } from '../elements/base/strings.js';
import type { Catalogue } from '../engine/messages/catalogue.js';
import { ENGLISH } from '../engine/messages/english.js';
import { SHEET_STRINGS } from '../spreadsheet/strings.js';

/** Every key, to start a translation from. English is built in, each string beside the part that says it. */
const english: Catalogue = { ...ENGLISH, ...UI_STRINGS, ...SHEET_STRINGS };

export default english;
