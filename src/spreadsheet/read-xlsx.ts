// Reads one sheet of a workbook into the rows of a table.
import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { MOST_ROWS } from '../support/limits.js';
import { columnsOf, type Column } from './columns.js';
import { toBytes } from './decode.js';
import { SEARCHED_RECORDS, countMatched, findHeader } from './header-row.js';
import { shorten, type Problem } from './problem.js';
import { readRecords, type Findings, type ReadOptions, type ReadResult } from './read-records.js';
import { isBlank, tooManyRows, type SheetRecord } from './records.js';
import { SpreadsheetError, say } from './strings.js';
import { between, finishInSlices, type Work } from './work.js';
import { withXlsx } from './workbook-format.js';
import { recordOf, recordsOf } from './workbook-records.js';
import type { Package, Tab } from './xlsx/package.js';

/** The settings for reading a workbook into the rows of a table. */
export interface ReadXlsxOptions extends Omit<ReadOptions, 'encoding'> {
  /**
   * The name of the sheet, or its index in `sheets`. The default is the first of the visible ones
   * whose header names the most columns.
   */
  sheet?: string | number;
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Is told now and then how far the reading is, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** The rows that were read from a sheet, and which sheets there are. */
export interface ReadXlsxResult extends ReadResult {
  /** The name of the sheet that was read. */
  sheet: string;
  /** The names of all the sheets that have cells, which a chart has not. */
  sheets: string[];
}

/** How far the progress is at the end of each stage. */
const OPENED = 0.1;
const PARSED = 0.73;
const SPLIT = 0.75;

interface Choice {
  tab: Tab;
  /** The sheets with something on them that were passed over without being asked. */
  unused: Tab[];
}

function* readTab(book: Package, tab: Tab, mostRows: number, locale: string): Work<SheetRecord[]> {
  const sheet = yield* between(OPENED, PARSED, book.read(tab, mostRows, recordOf));
  return yield* between(PARSED, SPLIT, recordsOf(sheet, locale));
}

function* chooseTab(book: Package, columns: readonly Column[], locale: string): Work<Choice> {
  const visible = book.tabs.filter(({ isHidden }) => !isHidden);
  if (visible.length < 2) return { tab: visible[0] ?? book.tabs[0], unused: [] };
  const filled: { tab: Tab; score: number }[] = [];
  for (const tab of visible) {
    const top = yield* between(OPENED, OPENED, readTab(book, tab, SEARCHED_RECORDS, locale));
    if (top.length) filled.push({ tab, score: countMatched(findHeader(top, columns, locale)) });
  }
  const tab = filled.toSorted((a, b) => b.score - a.score)[0]?.tab ?? visible[0];
  return { tab, unused: filled.map((one) => one.tab).filter((other) => other !== tab) };
}

function findTab({ tabs }: Package, sheet: string | number, locale: string): Choice {
  const tab =
    typeof sheet === 'number'
      ? tabs[sheet]
      : tabs.find(({ name }) => name.toLowerCase() === sheet.toLowerCase());
  if (tab) return { tab, unused: [] };
  throw new SpreadsheetError(say('sheet.noSheet', locale, { name: `${sheet}` }));
}

function* readPackage(
  book: Package,
  columns: readonly Column[],
  options: ReadXlsxOptions,
  locale: string,
): Work<ReadXlsxResult & Findings> {
  yield* between(0, OPENED, book.open());
  const { tab, unused } =
    options.sheet === undefined
      ? yield* chooseTab(book, columns, locale)
      : findTab(book, options.sheet, locale);
  const mostRecords = MOST_ROWS + SEARCHED_RECORDS;
  const all = yield* readTab(book, tab, mostRecords, locale);
  if (all.length > mostRecords) throw tooManyRows(locale);
  const records = all.filter((record) => !isBlank(record));
  const problems = unused.map(({ name }): Problem => ({
    message: say('sheet.extraSheet', locale, { name: shorten(name) }),
  }));
  const reading = readRecords({ records, problems }, columns, options, locale);
  const result = yield* between(SPLIT, 1, reading);
  return { ...result, sheet: tab.name, sheets: book.tabs.map(({ name }) => name) };
}

/** `readXlsx` as work that can pause, and for columns whose types are known. */
export async function readWorkbook(
  input: ArrayBuffer | ArrayBufferView,
  columns: readonly Column[],
  options: ReadXlsxOptions,
): Promise<Work<ReadXlsxResult & Findings>> {
  const locale = canonicalLocale(options.locale);
  const bytes = toBytes(input, locale);
  return withXlsx(locale, (xlsx) => readPackage(new xlsx.Package(bytes), columns, options, locale));
}

/**
 * Reads a sheet of an .xlsx workbook into the rows of a table. It works in slices, so a page stays
 * responsive.
 * @throws SpreadsheetError for a file that is damaged, encrypted, of another format or past a limit.
 */
export async function readXlsx(
  bytes: ArrayBuffer | ArrayBufferView,
  table: NodeSpec,
  options: ReadXlsxOptions = {},
): Promise<ReadXlsxResult> {
  const work = await readWorkbook(bytes, columnsOf(table), options);
  const read = await finishInSlices(work, options.signal, options.onProgress);
  const { rows, problems, columns, sheet, sheets } = read;
  return { rows, problems, columns, sheet, sheets };
}
