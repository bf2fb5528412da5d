// Reads the records of a text file or of a sheet into the rows of a table, and lists what is wrong.
import { MOST_ROWS } from '../support/limits.js';
import { put, type Values } from '../support/data.js';
import type { Column } from './columns.js';
import { convertCells } from './convert.js';
import { dataRows } from './data-rows.js';
import type { Habit } from './formats/format.js';
import { decideReadings, type Decision } from './habits.js';
import { headerOf, type Header } from './header-row.js';
import { guessHeaders } from './headers.js';
import { mismatches, type Split } from './mismatches.js';
import { shorten, type Problem } from './problem.js';
import { tooManyRows, unguardFormula, type SheetRecord } from './records.js';
import { remarksOn } from './remarks.js';
import { readByRow } from './row-options.js';
import { say } from './strings.js';
import { textsAt } from './survey.js';
import { between, type Work } from './work.js';

/** The settings for reading a file into the rows of a table. */
export interface ReadOptions {
  /** Settles what the file leaves open, and is the language of the problems. */
  locale?: string;
  /**
   * The key for each column of the file, or `null` to leave it out, in place of matching by header.
   */
  columns?: readonly (string | null)[];
  /** Whether the file has a header row. By default it has one if one is recognised. */
  header?: boolean;
  /**
   * The encoding of bytes that have no byte order mark, such as `windows-1250` or `shift_jis`. By
   * default it is chosen by the content and the locale.
   */
  encoding?: string;
  /** The decimal mark of numbers that could have either, such as `1.234`. */
  decimal?: '.' | ',';
  /** The order of dates that could have several, such as `01/02/2026`. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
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

/** What else the import dialog shows of a file. */
export interface Findings {
  hasHeader: boolean;
  /** The first cells of each column of the file that are not empty. */
  samples: string[][];
  /** The ways that were only guessed. */
  guesses: Partial<Record<Habit, string>>;
}

interface Source {
  /** Those that are not blank. */
  records: SheetRecord[];
  /** What has been found wrong so far. */
  problems: Problem[];
  delimiter?: string;
}

/** How far the progress is at the end of each stage. */
const SORTED = 0.15;
const DECIDED = 0.4;

const SAMPLES = 3;
const SAMPLED_ROWS = 1000;

function matchColumns(
  { place, headers, matched: sure }: Header,
  columns: readonly Column[],
  keys: ReadOptions['columns'],
): Pick<Split, 'matched' | 'guessed'> & { isInOrder?: boolean } {
  if (keys) {
    return { matched: keys.map((key) => columns.find((one) => one.key === key)), guessed: [] };
  }
  const matched = place < 0 ? [] : guessHeaders(headers, columns, sure);
  if (matched.some(Boolean)) return { matched, guessed: matched.filter((_, at) => !sure[at]) };
  return { matched: columns.slice(0, headers.length), guessed: [], isInOrder: true };
}

/** Gives each column its header, which may say how its cells are written. */
function withHeaders(
  split: Split,
  columns: readonly Column[],
): { columns: Column[]; matched: Split['matched'] } {
  const headed = columns.map((column) => ({
    ...column,
    header: split.headers[split.matched.indexOf(column)],
  }));
  const matched = split.matched.map((column) => column && headed[columns.indexOf(column)]);
  return { columns: headed, matched };
}

function* convertRows(
  body: SheetRecord[],
  { columns, matched }: ReturnType<typeof withHeaders>,
  decisions: Map<Column, Decision>,
  locale: string,
  problems: Problem[],
): Work<Values[]> {
  const rows = body.map((): Values => ({}));
  for (const [done, column] of columns.entries()) {
    const at = matched.indexOf(column);
    // A column that the file lacks has nothing to read.
    const decision = decisions.get(column) ?? { reading: () => null };
    const converting = convertCells(column, body, at, decision, locale, problems);
    const values = yield* between(done / columns.length, (done + 1) / columns.length, converting);
    rows.forEach((row, index) => put(row, column.key, values[index]));
    problems.push(...remarksOn(column, () => textsAt(body, at), decision, locale));
  }
  return rows;
}

function samplesOf({ body, headers }: Split): string[][] {
  const top = body.slice(0, SAMPLED_ROWS);
  return headers.map((_, at) =>
    top
      .filter(({ cells }) => cells[at]?.trim())
      .slice(0, SAMPLES)
      .map(({ cells }) => shorten(unguardFormula(cells[at]))),
  );
}

/** With no header, the file is as wide as its widest row. */
function widen(header: Header, records: SheetRecord[]): Header {
  if (header.place >= 0) return header;
  const widthOf = ({ cells }: SheetRecord): number => cells.findLastIndex(Boolean) + 1;
  const length = records.reduce((widest, record) => Math.max(widest, widthOf(record)), 0);
  const headers = Array.from({ length }, (_, at) => header.headers[at] ?? '');
  return { ...header, headers };
}

export function* readRecords(
  { records, problems, delimiter }: Source,
  columns: readonly Column[],
  options: ReadOptions,
  locale: string,
): Work<ReadResult & Findings> {
  const header = widen(headerOf(records, columns, locale, options.header), records);
  const { headers } = header;
  const { matched, guessed, isInOrder } = matchColumns(header, columns, options.columns);
  const body = yield* between(0, SORTED, dataRows(records, header, matched, locale, problems));
  if (body.length > MOST_ROWS) throw tooManyRows(locale);
  if (isInOrder && options.header !== false && body.length) {
    problems.push({ message: say('sheet.noHeader', locale) });
  }
  const split = { body, headers, matched, guessed };
  for (const problem of mismatches(split, columns, locale)) problems.push(problem);

  const width = headers.length;
  const headed = withHeaders(split, columns);
  const file = { body, matched: headed.matched, width, given: options, locale };
  const deciding = decideReadings({ ...file, delimiter: width > 1 ? delimiter : undefined });
  const decisions = yield* between(SORTED, DECIDED, deciding);
  const rows = yield* between(DECIDED, 1, convertRows(body, headed, decisions, locale, problems));
  const left = yield* between(1, 1, readByRow(rows, columns, problems, locale));
  const doubts = [...decisions.values()].flatMap(({ doubt }) => doubt ?? []);
  return {
    rows,
    problems: left.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    columns: headers.map((name, at) => ({ header: name, key: matched[at]?.key ?? null })),
    hasHeader: header.place >= 0,
    samples: samplesOf(split),
    guesses: Object.fromEntries(doubts.map(({ habit, way }) => [habit, way])),
  };
}
