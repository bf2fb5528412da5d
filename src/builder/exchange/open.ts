// Opens a file or pasted text. Its content tells which format it is in.
import { formatSize } from '../../engine/rules/file.js';
import { canonicalLocale } from '../../i18n/catalogue.js';
import { decode, type Decoded } from '../../spreadsheet/decode.js';
import { SpreadsheetError } from '../../spreadsheet/strings.js';
import { openJson } from './open-json.js';
import type { Opened } from './opened.js';
import { sheetOfText, sheetOfWorkbook } from './sheet/read.js';
import { openSheet } from './sheet/table.js';
import { OpenError } from './strings.js';

export { OpenError, type Opened };

/** The most bytes of a file, or characters of pasted text, that are opened. */
export const MAX_SIZE = 10_000_000;

/** How an .xlsx starts, and how an .xls or an encrypted one does, whose refusal says what to do. */
const WORKBOOK_MARKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];
/** An empty sheet is saved as its delimiters. */
const NO_CONTENT = /^[\s,;|]*$/;
/** A header such as `[id],[name]` also starts with a bracket. */
const JSON_START = /^\s*(\{|\[\s*([[\]{"\d-]|true|false|null|$))/;
const MARKUP_START = /^\s*<[!?a-z][^>]*>/i;
const DEFINITION_START = /<script type=["']?application\/json["']?>/i;

const isWorkbook = (bytes: Uint8Array): boolean =>
  WORKBOOK_MARKS.some((mark) => mark.every((byte, at) => bytes[at] === byte));

/** The JSON inside the `<form-root>` of a page. */
function definitionIn(page: string): string {
  const root = page.indexOf('<form-root');
  const script = root < 0 ? undefined : page.slice(root).split(DEFINITION_START, 2).at(1);
  if (script === undefined) throw new OpenError('open.otherPage');
  return script.split(/<\/script/i, 1)[0];
}

function decodeText(content: Uint8Array | string, locale: string): Decoded {
  // The decoder of spreadsheets refuses a page.
  const utf8 = typeof content === 'string' ? content : new TextDecoder().decode(content);
  if (MARKUP_START.test(utf8)) return { text: definitionIn(utf8) };
  try {
    return decode(content, [], locale, undefined);
  } catch (error) {
    throw error instanceof SpreadsheetError ? new OpenError('open.otherFile') : error;
  }
}

async function openContent(
  content: Uint8Array | string,
  name: string | undefined,
  locale: string,
): Promise<Opened> {
  if (typeof content !== 'string' && isWorkbook(content)) {
    return openSheet(await sheetOfWorkbook(content, locale), name, locale);
  }
  const decoded = decodeText(content, locale);
  if (NO_CONTENT.test(decoded.text)) throw new OpenError('open.empty');
  if (JSON_START.test(decoded.text)) return openJson(decoded.text);
  return openSheet(await sheetOfText(decoded, locale), name, locale);
}

/**
 * Opens a definition or a page that holds one, a SurveyJS form, a JSON Schema, or a spreadsheet.
 * The result is plain JSON.
 *
 * @param content - The bytes of a file, or text that was pasted.
 * @param options - The file's `name` labels a table, and `locale` settles how cells are read.
 * @throws OpenError for anything else.
 */
export async function openFile(
  content: Uint8Array | string,
  options: { name?: string; locale: string },
): Promise<Opened> {
  const locale = canonicalLocale(options.locale);
  if (content.length > MAX_SIZE) {
    throw new OpenError('open.tooLarge', { size: formatSize(MAX_SIZE, locale) });
  }
  try {
    return await openContent(content, options.name, locale);
  } catch (error) {
    if (!(error instanceof SpreadsheetError)) throw error;
    throw new OpenError('open.spreadsheet', { reason: error.message });
  }
}
