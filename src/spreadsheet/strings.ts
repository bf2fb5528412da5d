// The English words for what is wrong with a file, and the error that refuses one.
import { addDefaults, translate, type Catalogue } from '../i18n/catalogue.js';
import type { Values } from '../support/data.js';

export const SHEET_STRINGS = {
  'sheet.workbook': 'This is a workbook. Save it as CSV and import that',
  'sheet.binary': 'This is not a text file. Choose a CSV or TSV file',
  'sheet.encoding': 'Some letters may be wrong. Save the file as CSV UTF-8',
  'sheet.bytes': 'The file is larger than the limit of {size}',
  'sheet.rows': 'There are more rows than the limit of {limit}',
  'sheet.columns': 'There are more columns than the limit of {limit}',
  'sheet.noHeader': 'No header was recognised, so the columns are taken in order',
  'sheet.extraColumn': 'The column “{column}” is not used',
  'sheet.missingColumn': 'The file has no column for {column}',
  'sheet.extraCells': 'Row {row}: “{text}” is outside the columns',
  'sheet.quote': 'Row {row}: a quotation mark is not closed',
  'sheet.unreadable': 'Row {row}, {column}: “{text}” cannot be read',
  'sheet.conflict':
    '{column} is written in two ways, as in “{first}” and “{second}”. Write it in one way',
} satisfies Catalogue;

addDefaults('en', SHEET_STRINGS);

export const say = (key: keyof typeof SHEET_STRINGS, locale: string, params: Values = {}): string =>
  translate(key, params, locale) ?? key;

/** A file that is refused whole: not text, or past a limit. */
export class SpreadsheetError extends Error {
  /** Always `SpreadsheetError`. */
  override name = 'SpreadsheetError';
}
