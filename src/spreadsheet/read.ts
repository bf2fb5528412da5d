// Reads a whole file into the rows of a table, and lists what is wrong with it.
import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { put, type Values } from '../support/data.js';
import { columnsOf, labelOf, type Column } from './columns.js';
import { convertColumn } from './convert.js';
import { toText, type FileContent } from './decode.js';
import { findLayout } from './layout.js';
import { shorten, type Problem } from './problem.js';
import { collectRecords, isBlank, type SheetRecord } from './records.js';
import { say } from './strings.js';
import { between, finish, type Work } from './work.js';

/** The settings for reading a file into the rows of a table. */
export interface ReadOptions {
  /** Settles what the values of a column leave open, and is the language of the problems. */
  locale?: string;
  /**
   * The key for each column of the file, or `null` to leave it out, in place of matching by header.
   */
  columns?: readonly (string | null)[];
}

/** The rows that were read from a file, and what was wrong with it. */
export interface ReadResult {
  /** An object for each row, with its values by the keys of the table's columns. */
  rows: Values[];
  /** What was wrong with the file, such as cells that could not be read. */
  problems: Problem[];
  /** Each column of the file, with the key that it went to. */
  columns: { header: string; key: string | null }[];
}

/** The share of the progress that goes to splitting the text. The rest is for converting it. */
const SPLITTING = 0.3;

/** A file that has been split into cells. */
interface Split {
  body: SheetRecord[];
  headers: string[];
  /** The table's column for each of the file's. */
  matched: (Column | undefined)[];
}

function* unusedColumns({ body, headers, matched }: Split, locale: string): Iterable<Problem> {
  for (const [at, header] of headers.entries()) {
    if (matched[at]) continue;
    const isEmpty = !header && !body.some(({ cells }) => cells[at]);
    if (isEmpty) continue;
    const column = shorten(header) || `${at + 1}`;
    yield { message: say('sheet.extraColumn', locale, { column }), column };
  }
}

function* absentColumns(
  { body, matched }: Split,
  columns: readonly Column[],
  locale: string,
): Iterable<Problem> {
  if (!body.length) return;
  for (const column of columns) {
    const isAskedFor = !column.spec.compute && !column.type.unseen;
    if (!isAskedFor || matched.includes(column)) continue;
    const message = say('sheet.missingColumn', locale, { column: labelOf(column, locale) });
    yield { message, column: column.key };
  }
}

function* malformedRows({ body, headers }: Split, locale: string): Iterable<Problem> {
  for (const { cells, row, unclosed } of body) {
    const text = shorten(cells.slice(headers.length).filter(Boolean).join(' '));
    if (text) yield { message: say('sheet.extraCells', locale, { row: `${row}`, text }), row };
    if (unclosed) yield { message: say('sheet.quote', locale, { row: `${row}` }), row };
  }
}

function* convertRows(
  { body, matched }: Split,
  columns: readonly Column[],
  locale: string,
  problems: Problem[],
): Work<Values[]> {
  const rows = body.map((): Values => ({}));
  for (const [done, column] of columns.entries()) {
    const converting = convertColumn(column, body, matched.indexOf(column), locale, problems);
    const values = yield* between(done / columns.length, (done + 1) / columns.length, converting);
    rows.forEach((row, index) => put(row, column.key, values[index]));
  }
  return rows;
}

/** `readRows` as work that can pause, and for columns whose types are known. */
export function* readFile(
  input: FileContent,
  columns: readonly Column[],
  options: ReadOptions = {},
): Work<ReadResult> {
  const locale = canonicalLocale(options.locale);
  const problems: Problem[] = [];
  const text = toText(input, locale, problems);
  const layout = findLayout(text, columns, locale);
  const isData = (record: SheetRecord): boolean =>
    record.row > layout.headerRow && !isBlank(record);
  const body = yield* between(0, SPLITTING, collectRecords(text, layout.delimiter, locale, isData));

  const hasHeader = layout.matched.length > 0;
  const headers = hasHeader ? layout.headers : (body[0]?.cells ?? []);
  const chosen = options.columns?.map((key) => columns.find((column) => column.key === key));
  const matched = chosen ?? (hasHeader ? layout.matched : columns.slice(0, headers.length));
  if (!hasHeader && !chosen && body.length) {
    problems.push({ message: say('sheet.noHeader', locale) });
  }

  const split = { body, headers, matched };
  for (const problem of unusedColumns(split, locale)) problems.push(problem);
  for (const problem of absentColumns(split, columns, locale)) problems.push(problem);
  for (const problem of malformedRows(split, locale)) problems.push(problem);
  const rows = yield* between(SPLITTING, 1, convertRows(split, columns, locale, problems));
  problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return {
    rows,
    problems,
    columns: headers.map((header, at) => ({ header, key: matched[at]?.key ?? null })),
  };
}

/**
 * Reads a CSV or TSV file, as people save them, into the rows of a table.
 * @throws SpreadsheetError for a workbook, a binary file, or one past a limit.
 */
export const readRows = (input: FileContent, table: NodeSpec, options?: ReadOptions): ReadResult =>
  finish(readFile(input, columnsOf(table), options));
