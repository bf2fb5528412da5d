// Sorts the rows of data from the titles, repeated headers, totals and notes around them. Every row
// that is left out is reported.
import { formatOf } from './cells.js';
import type { Column } from './columns.js';
import type { Header } from './header-row.js';
import type { Matched } from './headers.js';
import { loosely } from './names.js';
import { shorten, type Problem } from './problem.js';
import { filledIn, unguardFormula, type SheetRecord } from './records.js';
import { say } from './strings.js';
import { Totals, type TotalVerdict } from './totals.js';
import { PAUSE_EVERY, type Work } from './work.js';

/** How many rows at the end may be totals and notes. */
const FOOT = 12;
/** A note has this many words more than any cell above it. */
const NOTE_WORDS = 3;
const SAMPLED_ROWS = 50;

/** The `-----+-----` under the header of a database's output. */
const RULE = /^[-=_+:*|` ]*$/;
/** A dash, or anything in brackets. */
const UNIT = /^(-|[([].*[)\]])$/;
const COMMENT = /^(#|\/\/|--|\*|<!--)/;
/** What reports and databases write under their rows. */
const FOOTER = new RegExp(
  [
    String.raw`^\(?\d[\d,.]* (rows?|records?|zeilen|lignes|filas)\b`,
    String.raw`^(page|seite|página|pagina|strona|страница|sayfa) \d+( ?(/|\p{L}+) ?\d+)?$`,
    String.raw`^(generated|exported|printed|created|downloaded) (on|by|at|from|with|\d)`,
    String.raw`^(source|notes?|quelle|stand|fuente|fonte|total( \p{L}+)?) ?:`,
    String.raw`^\W*end of (report|file|data)|^©|^copyright\b`,
  ].join('|'),
  'iu',
);

const countWords = (text: string): number => text.trim().split(/\s+/).length;

type Verdict = 'sheet.notData' | 'sheet.shortRow' | TotalVerdict;

/** The verdicts that leave a row among the data. */
const KEPT: Verdict[] = [undefined, 'sheet.shortRow', 'sheet.maybeTotal'];

/** Where the rows end that are as full as data is, and so where totals and notes may begin. */
function startOfFoot(rows: SheetRecord[]): number {
  const fullest = Math.max(...rows.slice(0, SAMPLED_ROWS).map((row) => filledIn(row).length));
  let start = rows.length;
  while (start > Math.max(0, rows.length - FOOT) && filledIn(rows[start - 1]).length < fullest) {
    start--;
  }
  return start;
}

class Sorter {
  readonly data: SheetRecord[] = [];
  readonly #totals = new Totals(this.data);
  readonly #rows: SheetRecord[];
  readonly #matched: Matched;
  readonly #locale: string;
  /** The cells of the header, if there is one. */
  readonly #names: string[];
  readonly #titles: Set<string>;
  readonly #width: number;
  readonly #foot: number;
  /** Whether the rows of this file have their empty cells too, so that a short one stands out. */
  readonly #isPadded: boolean;
  /** Whether an empty row has come between the data and the foot. */
  #isPastGap = false;

  constructor(records: SheetRecord[], header: Header, matched: Matched, locale: string) {
    const { place, headers } = header;
    this.#rows = records.slice(place + 1);
    this.#matched = matched;
    this.#locale = locale;
    this.#names = place < 0 ? [] : headers.map((name) => name.trim().toLowerCase());
    this.#titles = new Set(records.slice(0, Math.max(0, place)).map((one) => filledIn(one).join()));
    this.#width = headers.length;
    this.#foot = startOfFoot(this.#rows);
    const top = this.#rows.slice(0, SAMPLED_ROWS);
    const full = top.filter(({ cells, stored }) => !stored && cells.length >= this.#width);
    this.#isPadded = full.length * 2 >= top.length;
  }

  /** @param index - Its place among the rows below the header. */
  judge(index: number): Verdict {
    const record = this.#rows[index];
    const filled = filledIn(record);
    if (index >= this.#foot && index > 0) {
      this.#isPastGap ||= record.row > this.#rows[index - 1].row + 1;
    }
    const isRule = filled.every((cell) => cell.length > 2 && RULE.test(cell));
    const isTitle = this.#width > 1 && this.#titles.size > 0 && this.#titles.has(filled.join());
    if (isRule || isTitle || this.#repeatsHeader(record, filled.length)) return 'sheet.notData';
    if (index === 0 && this.#names.length && this.#holdsUnits(record)) return 'sheet.notData';
    const total = this.#totals.judge(record, index >= this.#foot - 1);
    if (total) return total;
    return filled.length === 1 && this.#width > 1 ? this.#judgeLone(record, index) : undefined;
  }

  /** Whether it is a second line of the header, such as `kg` and `€` over columns of numbers. */
  #holdsUnits({ cells }: SheetRecord): boolean {
    const isOverNumbers = (at: number): boolean => this.#matched[at]?.type.writtenAs === 'number';
    const units = cells.filter((cell, at) => isOverNumbers(at) && /^[^\d-]{1,8}$/.test(cell));
    const isNoData = (cell: string): boolean => !cell || units.includes(cell) || UNIT.test(cell);
    const isClear = cells.filter(Boolean).length > 1 || units.some((unit) => /\P{L}/u.test(unit));
    return units.length > 0 && isClear && cells.every(isNoData);
  }

  #repeatsHeader({ cells }: SheetRecord, filled: number): boolean {
    const names = this.#names;
    let same = 0;
    for (let at = 0; at < names.length; at++) {
      const cell = cells[at]?.trim();
      if (cell && cell.length === names[at].length && cell.toLowerCase() === names[at]) same++;
    }
    // Files that were joined may each start with a byte order mark, or spell a name otherwise.
    return same > 1 ? same * 2 > filled : same === 1 && this.#isHeaderAgain(cells);
  }

  #isHeaderAgain(cells: string[]): boolean {
    return this.#names.every((name, at) => loosely(cells[at] ?? '') === loosely(name));
  }

  /** A row with one cell may be a note or a heading, or just a row that is nearly empty. */
  #judgeLone(record: SheetRecord, index: number): Verdict {
    const at = record.cells.findIndex((cell) => cell.trim());
    const text = unguardFormula(record.cells[at]).trim();
    const isShort = this.#isPadded && record.cells.length === 1;
    const isInFoot = index >= this.#foot && this.data.length > 0;
    const isBanner = (record.mergedWidth ?? 0) >= Math.max(2, this.#width - 1);
    const isNote =
      isBanner ||
      ((isShort || isInFoot) && (FOOTER.test(text) || (isShort && COMMENT.test(text)))) ||
      (isInFoot && this.#isSetApart(text, at)) ||
      this.#isProse(text, this.#matched[at]);
    if (isNote) return 'sheet.notData';
    return isShort ? 'sheet.shortRow' : undefined;
  }

  /** Whether an empty row or its length sets it apart from fuller rows above it. */
  #isSetApart(text: string, at: number): boolean {
    const above = this.data.slice(-SAMPLED_ROWS);
    if (above.some((row) => filledIn(row).length < 2)) return false;
    const words = countWords(text);
    if (this.#isPastGap && words > 1) return true;
    const isLonger = ({ cells }: SheetRecord): boolean =>
      words >= countWords(cells[at] ?? '') + NOTE_WORDS;
    return at === 0 && above.length > 1 && above.every(isLonger);
  }

  /** Whether it is several words, in a column of numbers or dates that cannot read them. */
  #isProse(text: string, column: Column | undefined): boolean {
    if (!column?.type.writtenAs || !/\p{L}{3}.*\s|\s.*\p{L}{3}/u.test(shorten(text))) return false;
    const format = formatOf(column);
    if (!format.habitOf) return false;
    return format.readings(column, this.#locale).every((read) => read(text) === null);
  }
}

/** The records that are data. What is left out or doubtful is added to `problems`. */
export function* dataRows(
  records: SheetRecord[],
  header: Header,
  matched: Matched,
  locale: string,
  problems: Problem[],
): Work<SheetRecord[]> {
  const sorter = new Sorter(records, header, matched, locale);
  for (let place = 0; place < records.length; place++) {
    const record = records[place];
    if (place % PAUSE_EVERY === 0) yield place / records.length;
    if (place === header.place) continue;
    const verdict = place < header.place ? 'sheet.notData' : sorter.judge(place - header.place - 1);
    if (KEPT.includes(verdict)) sorter.data.push(record);
    if (!verdict) continue;
    const { row } = record;
    const text = shorten(filledIn(record).map(unguardFormula).join(' · '));
    problems.push({ message: say(verdict, locale, { row: `${row}`, text }), row });
  }
  return sorter.data;
}
