// Tells a row of totals from a row of data, by its words and by whether it adds up.
import { fold } from '../formatters/digits.js';
import { remembering } from './formats/format.js';
import type { SheetRecord } from './records.js';

const anyOf = (lines: string[]): Set<string> => new Set(fold(lines.join('|')).split('|'));

/** What spreadsheets and people call a total. Any of them may also be somebody's name. */
const TOTAL = anyOf([
  'total|totals|sum|summe|gesamt|insgesamt|ergebnis|totaux|somme|totale|totales|totais|suma|soma',
  'totaal|som|razem|ogółem|łącznie|celkem|součet|spolu|összesen|summa|totalt|i alt|yhteensä',
  'toplam|итог|итого|всего|сумма|разом|всього|σύνολο|المجموع|الإجمالي|סה"כ|סה״כ|סך הכל|कुल|योग',
  'jumlah|tổng|tổng cộng|รวม|計|计|합계|계|average|mittelwert|moyenne|promedio|count',
]);
/** These are nobody's name. */
const SURE_TOTAL = anyOf([
  'subtotal|subtotals|sub-total|sub total|subtotale|subtotaal|grand total|gesamtsumme|endsumme',
  'gesamtergebnis|gesamtbetrag|zwischensumme|sous-total|total général|total geral|eindtotaal',
  'totale complessivo|totale generale|delsumma|suma końcowa|genel toplam|ara toplam|общий итог',
  '合計|合计|小計|小计|総計|總計|总计|総合計|集計|소계|총계|총합계',
]);

/** Punctuation around the word, and a note after it. */
const DECORATION = /^[\s*='-]+|(\s*\(.*\))?[\s*=:.-]*$/g;
/** Text with neither that nor an accent, as most is. */
const PLAIN = /^\w([\w -]*\w)?$/;

const LONGEST_LABEL = 60;
/** A number, with perhaps a currency or a unit. */
const AMOUNT = /^[^\d\p{L}]*(?:\p{L}{1,3}[^\d\p{L}]*)?\d(?:[\d.,'’\s]*\d)?[^\d]{0,8}$/u;

const isAmount = (cell: string): boolean => cell.length < LONGEST_LABEL && AMOUNT.test(cell);

/** Whether it starts or ends with such a word, as `Total for March` and `East Total` do. */
function hasWord(label: string): boolean {
  const space = label.indexOf(' ');
  const ends = space < 0 ? [] : [label.slice(0, space), label.slice(label.lastIndexOf(' ') + 1)];
  const isWord = (word: string): boolean => TOTAL.has(word) || SURE_TOTAL.has(word);
  // Chinese and Japanese have no space before it.
  return isWord(label) || ends.some(isWord) || SURE_TOTAL.has(label.slice(-2));
}

/** The amount with either decimal mark, since that is not yet known. */
function amountsAt({ cells, stored }: SheetRecord, at: number): [point: number, comma: number] {
  const kept = stored?.[at];
  if (kept && 'amount' in kept) return [kept.amount, kept.amount];
  const cell = cells[at] ?? '';
  if (!isAmount(cell)) return [0, 0];
  const sign = /[-−(]/.test(cell) ? -1 : 1;
  const digits = /\d(?:.*\d)?/.exec(cell)?.[0] ?? '';
  const point = Number(digits.replace(/[^\d.]/g, ''));
  const comma = Number(digits.replace(/[^\d,]/g, '').replace(',', '.'));
  return [sign * point || 0, sign * comma || 0];
}

/** How far a sum may be from rows that were each rounded, to the cent or to a whole number. */
function slackFor(amount: number, rows: number, isLenient: boolean): number {
  const size = Math.abs(amount);
  const cents = Math.min(0.05, size / 1000);
  if (!isLenient) return cents;
  const step = [1, 0.1].find((unit) => Number.isInteger(amount * (1 / unit))) ?? 0.01;
  return Math.max(cents, Math.min((rows * step) / 2, size / 20));
}

/** A row that may be a total is kept as data. */
export type TotalVerdict = 'sheet.total' | 'sheet.maybeTotal' | undefined;

const totalIf = (isTotal: boolean): TotalVerdict => (isTotal ? 'sheet.total' : undefined);

/** Watches the rows of data go by, and knows a total of them when it comes. */
export class Totals {
  readonly #data: SheetRecord[];
  /** The folded text of a cell, if it has a word for a total. */
  readonly #labelIn = remembering((cell) => {
    const label = PLAIN.test(cell) ? cell.toLowerCase() : fold(cell).replace(DECORATION, '');
    return hasWord(label) ? label : null;
  });
  /** Where the rows after the last total start. */
  #groupStart = 0;
  /** By column: the sums of the first rows, for each count of them and with either mark. */
  readonly #sums = new Map<number, [number, number][]>();

  /** @param data - The rows of data so far, which the caller adds to. */
  constructor(data: SheetRecord[]) {
    this.#data = data;
  }

  /** @param isAtEnd - Whether it is among the last rows, where no more data follows. */
  judge(record: SheetRecord, isAtEnd: boolean): TotalVerdict {
    const verdict = this.#data.length > 0 ? this.#verdictOn(record, isAtEnd) : undefined;
    if (verdict === 'sheet.total') this.#groupStart = this.#data.length;
    return verdict;
  }

  #verdictOn(record: SheetRecord, isAtEnd: boolean): TotalVerdict {
    const first = record.cells.find((cell) => cell && !isAmount(cell));
    if (first === undefined) {
      return isAtEnd && this.#isBareTotal(record) ? 'sheet.maybeTotal' : undefined;
    }
    const label = first.length <= LONGEST_LABEL && this.#labelIn(first);
    if (typeof label !== 'string') return undefined;
    const amounts = record.cells.filter(isAmount).length;
    const labels = record.cells.filter((cell) => /\p{L}/u.test(cell) && !isAmount(cell)).length;
    const isOnlyWord = TOTAL.has(label);
    if (!amounts) {
      // Its sums may be formulas that were saved without their results.
      const isAlone = record.cells.every(
        (cell) => !cell || cell === first || cell.startsWith("'="),
      );
      const hasSums = this.#data[0].cells.some(isAmount);
      return totalIf(isAtEnd && isAlone && hasSums && (isOnlyWord || SURE_TOTAL.has(label)));
    }
    if (SURE_TOTAL.has(label)) return 'sheet.total';
    const isSparse = this.#hasGaps(record);
    const isSoleLabel = isOnlyWord && labels === 1;
    if (isSoleLabel && (isAtEnd || isSparse)) return 'sheet.total';
    // One row always adds up to itself, so "Total Recall" needs more than that.
    const fewest = isOnlyWord || isSparse ? 1 : 2;
    const addsUp = record.cells.some((_, at) => this.#addsUp(record, at, fewest, isSoleLabel));
    if (addsUp) return 'sheet.total';
    return isSoleLabel ? 'sheet.maybeTotal' : undefined;
  }

  /** A total with no word leaves the names out, and has nothing but sums. */
  #isBareTotal(record: SheetRecord): boolean {
    const isSum = (cell: string, at: number): boolean => !cell || this.#addsUp(record, at, 2);
    return this.#hasGaps(record) && record.cells.every(isSum);
  }

  /** Whether it leaves a cell empty that the first and the last row of data fill. */
  #hasGaps({ cells }: SheetRecord): boolean {
    const [first, last] = [this.#data[0], this.#data[this.#data.length - 1]];
    return last.cells.some((cell, at) => cell && first.cells[at] && !cells[at]);
  }

  /** Whether a cell is the sum of all the rows above it, or of those since the last total. */
  #addsUp(record: SheetRecord, at: number, fewestRows: number, isLenient = false): boolean {
    const data = this.#data;
    const amounts = amountsAt(record, at);
    if (!amounts.some(Boolean)) return false;
    const sums = this.#sums.get(at) ?? [[0, 0]];
    this.#sums.set(at, sums);
    while (sums.length <= data.length) {
      const [point, comma] = amountsAt(data[sums.length - 1], at);
      const before = sums[sums.length - 1];
      sums.push([before[0] + point, before[1] + comma]);
    }
    const matchesFrom = (start: number): boolean =>
      data.length - start >= fewestRows &&
      amounts.some((amount, mark) => {
        const sum = sums[data.length][mark] - sums[start][mark];
        const slack = slackFor(amount, data.length - start, isLenient);
        return amount !== 0 && Math.abs(sum - amount) <= slack;
      });
    return matchesFrom(0) || matchesFrom(this.#groupStart);
  }
}
