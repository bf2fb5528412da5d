// Works out what separates the cells of a text file.
import type { Column } from './columns.js';
import { SEARCHED_RECORDS, countMatched, findHeader } from './header-row.js';
import { isBlank, records, type SheetRecord } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way to name the delimiter, on a line of its own at the top. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(\r|\n)/i;
const SEARCHED_CHARACTERS = 200_000;

export const declaredDelimiter = (text: string): string | undefined => SEP_LINE.exec(text)?.[1];

function topRecords(text: string, delimiter: string, locale: string): SheetRecord[] {
  const top: SheetRecord[] = [];
  for (const record of records(text.slice(0, SEARCHED_CHARACTERS), delimiter, locale)) {
    if (!isBlank(record)) top.push(record);
    if (top.length >= SEARCHED_RECORDS) break;
  }
  return top;
}

/** Compared in order: matched headers, cells in the header, and rows that fit its width. */
function scoreOf(top: SheetRecord[], columns: readonly Column[], locale: string): number[] {
  const header = findHeader(top, columns, locale);
  const found = countMatched(header);
  const widths = top.map(({ cells }) => cells.length);
  const rowsWith = (fits: (width: number) => boolean): number => widths.filter(fits).length;
  if (found) {
    const width = header.headers.length;
    return [found, width, rowsWith((other) => other <= width)];
  }
  // The first line may be a title, so it is the commonest width that counts.
  const shares = widths.map((width) => rowsWith((other) => other === width));
  const most = Math.max(0, ...shares);
  return [0, Math.min(widths[shares.indexOf(most)] ?? 0, columns.length), most];
}

export function findDelimiter(text: string, columns: readonly Column[], locale: string): string {
  const candidates = DELIMITERS.map((delimiter) => ({
    delimiter,
    score: scoreOf(topRecords(text, delimiter, locale), columns, locale),
  }));
  candidates.sort((a, b) => b.score.map((part, at) => part - a.score[at]).find(Boolean) ?? 0);
  return candidates[0].delimiter;
}
