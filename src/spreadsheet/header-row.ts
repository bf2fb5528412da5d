// Finds the row that holds the headers of a file.
import type { Column } from './columns.js';
import { guessHeaders, matchHeaders, type Matched } from './headers.js';
import { filledIn, unguardFormula, type SheetRecord } from './records.js';

/** How many records from the top may hold a title before the header. */
export const SEARCHED_RECORDS = 50;

/** So few rows above one that looks like a header are a title, even if they are full. */
const TITLE_ROWS = 2;

/** A number or a date. A year alone may well be a header. */
const VALUE = /^(?!(19|20)\d\d$)[^\p{L}\d]*\d[^\p{L}]*$/u;

export interface Header {
  /** Its place among the records, or -1 where there is none. */
  place: number;
  /** Its cells; without a header, those of the first record. */
  headers: string[];
  /** The column that each of them surely stands for. */
  matched: Matched;
}

const count = (matched: Matched): number => matched.filter(Boolean).length;
export const countMatched = ({ matched }: Header): number => count(matched);

const holdsValues = (record: SheetRecord): boolean => record.cells.some((cell) => VALUE.test(cell));

/** One cell of a row of data may happen to be a column's name, and makes no header of that row. */
function isData(records: SheetRecord[], place: number, found: number, wanted: number): boolean {
  const record = records[place];
  const filled = filledIn(record).length;
  if (found === wanted || found * 2 > filled) return false;
  if (found > 1) return place > 0 && holdsValues(record);
  if (holdsValues(record)) return true;
  const isAsFull = place > 0 && filledIn(records[place - 1]).length >= filled;
  const isOverValues = filled > 1 && !!records[place + 1] && holdsValues(records[place + 1]);
  return isAsFull && !(isOverValues && place <= TITLE_ROWS);
}

/** The first of the records that name the most columns. */
export function findHeader(
  records: SheetRecord[],
  columns: readonly Column[],
  locale: string,
): Header {
  let best: Header = { place: -1, headers: records[0]?.cells ?? [], matched: [] };
  for (const [place, { cells }] of records.slice(0, SEARCHED_RECORDS).entries()) {
    const headers = cells.map(unguardFormula);
    const matched = matchHeaders(headers, columns, locale);
    const found = count(matched);
    // Below a row of values, a lone name is one more value.
    const isStray = found === 1 && columns.length > 1 && place > 1 && isAmongValues(records, place);
    if (found > countMatched(best) && !isStray && !isData(records, place, found, columns.length)) {
      best = { place, headers, matched };
    }
    if (countMatched(best) === columns.length) break;
  }
  return best;
}

const isAmongValues = (records: SheetRecord[], place: number): boolean =>
  filledIn(records[place]).length === 1 && records.slice(0, place).every(holdsValues);

/** The first record that is about as wide as the widest near the top, which a title is not. */
function firstFull(records: SheetRecord[]): number {
  const widths = records.slice(0, SEARCHED_RECORDS).map((record) => filledIn(record).length);
  const widest = Math.max(...widths);
  return widths.findIndex((width) => width * 2 > widest);
}

/**
 * The header to read a file by.
 *
 * @param isThere - Whether the file has one, where the person has said so.
 */
export function headerOf(
  records: SheetRecord[],
  columns: readonly Column[],
  locale: string,
  isThere: boolean | undefined,
): Header {
  const none = { place: -1, headers: records[0]?.cells ?? [], matched: [] };
  if (isThere === false || !records.length) return none;
  const found = findHeader(records, columns, locale);
  if (found.place >= 0) return found;

  const place = firstFull(records);
  const headers = records[place].cells.map(unguardFormula);
  if (isThere) return { place, headers, matched: matchHeaders(headers, columns, locale) };
  const likely = count(guessHeaders(headers, columns, []));
  const isLikely = likely * 2 > filledIn(records[place]).length && !holdsValues(records[place]);
  return isLikely ? { place, headers, matched: [] } : none;
}
