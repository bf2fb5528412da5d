// The syntax of delimited text: records, quotes, and the guard against formulas.
import { MOST_ROWS } from '../support/limits.js';
import { SpreadsheetError, say } from './strings.js';
import { PAUSE_EVERY, type Work } from './work.js';

export const MAX_COLUMNS = 2000;

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const NO_BREAK_SPACE = 160;

/** The currency or the unit that a workbook's format shows around a number. */
export interface Unit {
  before: string;
  after: string;
}

/** A number as a workbook holds it, which needs no reading. */
export interface StoredNumber {
  amount: number;
  /** What to add to it, if it counts days, to count them from 1900. */
  epoch: number;
  isPercent: boolean;
  unit: Unit | undefined;
}

/** What a workbook knows of a cell besides its text. */
export type Stored = StoredNumber | { fault: 'errorCell' | 'noResult' };

export interface SheetRecord {
  cells: string[];
  /** For a row of a workbook, by the place of the cell. */
  stored?: (Stored | undefined)[];
  /** How many columns a merged cell of a workbook spans. */
  mergedWidth?: number;
  /** As a spreadsheet numbers it, from 1. */
  row: number;
  /** A cell opens a quotation that never closes, and is read as it stands. */
  unclosed: boolean;
  /** Where the next record starts in the text. */
  end: number;
}

/** Goes through a text once. Space around a cell is dropped unless it is inside the quotes. */
class Scanner {
  readonly #text: string;
  readonly #delimiter: number;
  readonly #locale: string;
  #at = 0;

  constructor(text: string, delimiter: string, locale: string) {
    this.#text = text;
    this.#delimiter = delimiter.charCodeAt(0);
    this.#locale = locale;
  }

  get isDone(): boolean {
    return this.#at >= this.#text.length;
  }

  readRecord(row: number): SheetRecord {
    const record: SheetRecord = { cells: [], row, unclosed: false, end: 0 };
    do {
      const cell = this.#readCell(record);
      // Spreadsheets pad rows with empty cells, up to their own 16,384 columns.
      if (record.cells.length < MAX_COLUMNS) record.cells.push(cell);
      else if (cell) throw this.#tooWide();
    } while (this.#skip(this.#delimiter));
    this.#skip(CARRIAGE_RETURN);
    this.#skip(LINE_FEED);
    record.end = this.#at;
    return record;
  }

  #readCell(record: SheetRecord): string {
    const text = this.#text;
    const start = this.#afterSpaces(this.#at);
    const isQuoted = text.charCodeAt(start) === QUOTE;
    const close = isQuoted ? this.#closingQuote(start) : -1;
    if (close >= 0) {
      this.#at = this.#afterSpaces(close + 1);
      if (this.#endsCell(this.#at)) return text.slice(start + 1, close).replaceAll('""', '"');
    }
    // With no quotes around the whole of it, a cell is read as it stands.
    let end = start;
    while (!this.#endsCell(end)) end++;
    this.#at = end;
    if (isQuoted && (close < 0 || close > end)) record.unclosed = true;
    return text.slice(start, end).trim();
  }

  /** A quotation closes at the first quote that is not doubled. */
  #closingQuote(start: number): number {
    const text = this.#text;
    let at = text.indexOf('"', start + 1);
    while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
    return at;
  }

  #endsCell(at: number): boolean {
    if (at >= this.#text.length) return true;
    const code = this.#text.charCodeAt(at);
    return code === this.#delimiter || code === LINE_FEED || code === CARRIAGE_RETURN;
  }

  #afterSpaces(from: number): number {
    const text = this.#text;
    let at = from;
    while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === NO_BREAK_SPACE) at++;
    return at;
  }

  /** Steps over a character if it comes next, and tells whether it did. */
  #skip(code: number): boolean {
    if (this.#text.charCodeAt(this.#at) !== code) return false;
    this.#at++;
    return true;
  }

  #tooWide(): Error {
    return new SpreadsheetError(say('sheet.columns', this.#locale, { limit: MAX_COLUMNS }));
  }
}

/** Splits text one record at a time, so that a caller can pause or stop. */
export function* records(text: string, delimiter: string, locale: string): Iterable<SheetRecord> {
  const scanner = new Scanner(text, delimiter, locale);
  for (let row = 1; !scanner.isDone; row++) yield scanner.readRecord(row);
}

export const tooManyRows = (locale: string): Error =>
  new SpreadsheetError(say('sheet.rows', locale, { limit: MOST_ROWS }));

/**
 * All the wanted records of a text. It throws where they are more than a table may hold.
 *
 * @param spare - How many of them may turn out not to be data.
 */
export function* collectRecords(
  text: string,
  delimiter: string,
  locale: string,
  isWanted: (record: SheetRecord) => boolean = () => true,
  spare = 0,
): Work<SheetRecord[]> {
  const wanted: SheetRecord[] = [];
  for (const record of records(text, delimiter, locale)) {
    if (record.row % PAUSE_EVERY === 0) yield record.end / text.length;
    if (isWanted(record)) wanted.push(record);
    if (wanted.length > MOST_ROWS + spare) throw tooManyRows(locale);
  }
  return wanted;
}

export const filledIn = ({ cells }: SheetRecord): string[] => cells.filter((cell) => cell.trim());

export const isBlank = ({ cells }: SheetRecord): boolean => cells.every((cell) => !cell.trim());

/**
 * A spreadsheet runs text that starts with one of these as a formula; an apostrophe before it
 * prevents that.
 */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Undoes `guardFormula`, and the `="007"` with which people keep leading zeros. */
export function unguardFormula(text: string): string {
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1);
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

/** Any separator is quoted, not only the one in use, since a spreadsheet may split on another. */
const NEEDS_QUOTES = { file: /["\r\n\t,;]|^\s|\s$/, clipboard: /^"|[\r\n\t]|^\s|\s$/ };

export const quote = (cell: string, target: keyof typeof NEEDS_QUOTES): string =>
  NEEDS_QUOTES[target].test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
