// Reads a CSV or TSV file into the rows of a table.
import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { columnsOf, type Column } from './columns.js';
import { decode, type FileContent } from './decode.js';
import { declaredDelimiter, findDelimiter } from './delimiter.js';
import { SEARCHED_RECORDS } from './header-row.js';
import { readRecords, type Findings, type ReadOptions, type ReadResult } from './read-records.js';
import { collectRecords, isBlank, type SheetRecord } from './records.js';
import { say } from './strings.js';
import { between, finish, type Work } from './work.js';

/** The share of the progress that goes to splitting the text. The rest is for converting it. */
const SPLITTING = 0.3;

/** `readRows` as work that can pause, and for columns whose types are known. */
export function* readFile(
  input: FileContent,
  columns: readonly Column[],
  options: ReadOptions = {},
): Work<ReadResult & Findings & { encoding?: string }> {
  const locale = canonicalLocale(options.locale);
  const { text, encoding, isDoubtful } = decode(input, columns, locale, options.encoding);
  const problems = isDoubtful ? [{ message: say('sheet.encoding', locale) }] : [];
  const declared = declaredDelimiter(text);
  const delimiter = declared ?? findDelimiter(text, columns, locale);
  const isWanted = (record: SheetRecord): boolean =>
    !isBlank(record) && !(declared && record.row === 1);
  const splitting = collectRecords(text, delimiter, locale, isWanted, SEARCHED_RECORDS);
  const records = yield* between(0, SPLITTING, splitting);
  const reading = readRecords({ records, problems, delimiter }, columns, options, locale);
  return { ...(yield* between(SPLITTING, 1, reading)), encoding };
}

/**
 * Reads a CSV or TSV file, as people save them, into the rows of a table.
 * @throws SpreadsheetError for a workbook, a binary file, or one past a limit.
 */
export function readRows(input: FileContent, table: NodeSpec, options?: ReadOptions): ReadResult {
  const { rows, problems, columns } = finish(readFile(input, columnsOf(table), options));
  return { rows, problems, columns };
}
