// The English words for what is wrong with a file, and the error that refuses one.
import { addDefaults, translate, type Catalogue } from '../i18n/catalogue.js';
import type { Values } from '../support/data.js';

export const SHEET_STRINGS = {
  'sheet.workbook': 'This is a workbook. Save it as CSV and import that',
  'sheet.html': 'This is an HTML page. Open it in a spreadsheet and save it as CSV',
  'sheet.binary': 'This is not a text file. Choose a CSV or TSV file',
  'sheet.encoding': 'Some letters may be wrong. Save the file as CSV UTF-8',
  'sheet.bytes': 'The file is larger than the limit of {size}',
  'sheet.rows': 'There are more rows than the limit of {limit}',
  'sheet.columns': 'There are more columns than the limit of {limit}',
  'sheet.unzipped': 'The workbook unzips to more than the limit of {size}',
  'sheet.cells': 'There are more cells than the limit of {limit}',
  'sheet.longText': 'A text has more characters than the {limit} that Excel allows. Export as CSV',
  'sheet.damaged': 'The workbook is damaged or incomplete. Save it again',
  'sheet.encrypted': 'The workbook is encrypted. Save it without a password',
  'sheet.oldWorkbook': 'This file is in an old format, such as .xls. Save it as .xlsx',
  'sheet.notWorkbook': 'This is not an .xlsx workbook',
  'sheet.noSheet': 'The workbook has no sheet “{name}”',
  'sheet.unknownEncoding': 'The encoding “{name}” is not known',
  'sheet.extraSheet': 'The sheet “{name}” is not used',
  'sheet.nearColumn': 'The column “{name}” is taken for {column}',
  'sheet.notData': 'Row {row} is not data, and is left out: “{text}”',
  'sheet.total': 'Row {row} is a total, and is left out: “{text}”',
  'sheet.maybeTotal': 'Row {row} may be a total, and is kept: “{text}”',
  'sheet.shortRow': 'Row {row} has only one cell, and may not be data: “{text}”',
  'sheet.lostDigits':
    'Row {row}, {column}: “{text}” was saved as a number and has lost digits. Enter it again as text',
  'sheet.errorCell': 'Row {row}, {column}: the cell holds the error {text}',
  'sheet.noResult':
    'Row {row}, {column}: the formula has no result. Open the workbook and save it again',
  'sheet.doubt': '{column}: “{text}” can be read in two ways, and is taken as {value}',
  'sheet.timeLeftOut': '{column}: the time of day is left out, as in “{text}”',
  'sheet.zoneLeftOut': '{column}: the time zone is left out, as in “{text}”',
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

/** A file that is refused whole: of another format, damaged, or past a limit. */
export class SpreadsheetError extends Error {
  /** Always `SpreadsheetError`. */
  override name = 'SpreadsheetError';
}
