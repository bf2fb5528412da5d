// Works out how a file is laid out: its delimiter, and the row of its header.
import { matchHeaders, type Column } from './columns.js';
import { isBlank, records, unguardFormula, type SheetRecord } from './records.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way to name the delimiter, on a line of its own at the top. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(\r|\n)/i;
/** How many records from the top may hold a title before the header. */
const SEARCHED_RECORDS = 50;
const SEARCHED_CHARACTERS = 200_000;

interface Header {
  /** The last row that is not data; 0 where the data starts at once. */
  headerRow: number;
  headers: string[];
  /** The column for each header. It is empty where no header was recognised. */
  matched: (Column | undefined)[];
}

export interface Layout extends Header {
  delimiter: string;
}

interface Candidate extends Layout {
  /** Compared in order: matched headers, cells in the header, and rows that fit its width. */
  score: number[];
}

const countMatched = ({ matched }: Header): number => matched.filter(Boolean).length;

function topRecords(text: string, delimiter: string, locale: string): SheetRecord[] {
  const top: SheetRecord[] = [];
  for (const record of records(text.slice(0, SEARCHED_CHARACTERS), delimiter, locale)) {
    if (!isBlank(record)) top.push(record);
    if (top.length >= SEARCHED_RECORDS) break;
  }
  return top;
}

/** The first of the records that name the most columns. */
function findHeader(top: SheetRecord[], columns: readonly Column[], locale: string): Header {
  let best: Header = { headerRow: 0, headers: top[0]?.cells ?? [], matched: [] };
  for (const { cells, row } of top) {
    const headers = cells.map(unguardFormula);
    const header = { headerRow: row, headers, matched: matchHeaders(headers, columns, locale) };
    if (countMatched(header) > countMatched(best)) best = header;
    if (countMatched(best) === columns.length) break;
  }
  return best;
}

function scoreOf(header: Header, top: SheetRecord[], columnCount: number): number[] {
  const found = countMatched(header);
  const width = header.headers.length;
  const widths = top.map(({ cells }) => cells.length);
  if (found) return [found, width, widths.filter((other) => other <= width).length];
  return [0, Math.min(width, columnCount), widths.filter((other) => other === width).length];
}

function bestFirst(a: Candidate, b: Candidate): number {
  const differences = b.score.map((part, index) => part - a.score[index]);
  return differences.find(Boolean) ?? 0;
}

export function findLayout(text: string, columns: readonly Column[], locale: string): Layout {
  const declared = SEP_LINE.exec(text)?.[1];
  const candidates = (declared ? [declared] : DELIMITERS).map((delimiter): Candidate => {
    const top = topRecords(text, delimiter, locale);
    const header = findHeader(top, columns, locale);
    return { ...header, delimiter, score: scoreOf(header, top, columns.length) };
  });
  const [best] = candidates.sort(bestFirst);
  // The `sep=` line is no data, even where no header follows it.
  return declared && !best.headerRow ? { ...best, headerRow: 1 } : best;
}
