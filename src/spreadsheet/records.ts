import { SpreadsheetError, say } from './strings.js';

const MAX_COLUMNS = 2000;
const QUOTE = 34;

export interface SheetRecord {
  cells: string[];
  /** As a spreadsheet numbers it, from 1. */
  row: number;
  /** A cell opens a quotation that never closes, and is read as it stands. */
  unclosed?: boolean;
}

/** Where the quotation that opens at `start` closes: at the first quote that is not doubled. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Splits delimited text, one record at a time, so that a caller can pause or stop. Space around a
 * cell is dropped unless it is inside the quotes.
 */
export function* records(
  text: string,
  delimiter: string,
  locale: string,
): Generator<SheetRecord & { end: number }> {
  const separator = delimiter.charCodeAt(0);
  const endsCell = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return code === separator || code === 10 || code === 13 || at >= text.length;
  };
  const skipSpaces = (at: number): number => {
    while (text.charCodeAt(at) === 32 || text.charCodeAt(at) === 160) at++;
    return at;
  };
  for (let at = 0, row = 1; at < text.length; row++) {
    const cells: string[] = [];
    let unclosed = false;
    do {
      const start = skipSpaces(at);
      const isQuoted = text.charCodeAt(start) === QUOTE;
      const close = isQuoted ? closingQuote(text, start) : -1;
      if (close > 0 && endsCell((at = skipSpaces(close + 1))))
        cells.push(text.slice(start + 1, close).replaceAll('""', '"'));
      else {
        for (at = start; !endsCell(at);) at++;
        unclosed ||= isQuoted && (close < 0 || close > at);
        cells.push(text.slice(start, at).trim());
      }
      if (cells.length > MAX_COLUMNS) {
        // Spreadsheets pad rows with separators, up to their own 16,384 columns.
        if (cells.pop())
          throw new SpreadsheetError(say('sheet.columns', locale, { limit: MAX_COLUMNS }));
      }
    } while (text.charCodeAt(at++) === separator);
    if (text.charCodeAt(at - 1) === 13 && text.charCodeAt(at) === 10) at++;
    yield { cells, row, unclosed, end: at };
  }
}

export const isBlank = ({ cells }: SheetRecord): boolean => cells.every((cell) => !cell.trim());

/**
 * A spreadsheet runs text that starts with one of these as a formula; an apostrophe before it
 * prevents that.
 */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export const guardFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

/** Undoes `guardFormula`, and the `="007"` with which people keep leading zeros. */
export const unguardFormula = (text: string): string =>
  text[0] === "'" && FORMULA.test(text)
    ? text.slice(1)
    : text[0] === '='
      ? text.replace(/^="([^"]*)"$/, '$1')
      : text;

/** Any separator is quoted, not only the one in use, since a spreadsheet may split on another. */
const NEEDS_QUOTES = { file: /["\r\n\t,;]|^\s|\s$/, clipboard: /^"|[\r\n\t]|^\s|\s$/ };

export const quote = (cell: string, target: keyof typeof NEEDS_QUOTES): string =>
  NEEDS_QUOTES[target].test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
