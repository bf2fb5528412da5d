// Reads the cells of one sheet as they are stored, and the ranges that are merged.
import { columnIn, rowIn } from './addresses.js';
import { unescapeText } from './escapes.js';
import { PLAIN, type NumberFormat } from './number-formats.js';
import { Refusal, checkCells } from './refusal.js';
import { Runs } from './shared-parts.js';
import { attribute, type XmlHandler } from './xml.js';

const LAST_COLUMN = 16_383;

/**
 * A cell as nearly all are written, which is quicker to read at once than tag by tag. It gives the
 * column, the style, the type, and then the value or else the text.
 */
const USUAL_CELL =
  /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?>(?:<v>([^<&\r]+)<\/v>|<is><t(?: xml:space="preserve")?>([^<&\r]+)<\/t><\/is>)<\/c>/y;

const [addressOf, typeOf, styleOf, rangeOf] = ['r', 't', 's', 'ref'].map(attribute);

export interface Lookups {
  strings: string[];
  /** By the number of a style. */
  formats: NumberFormat[];
  /** Whether days are counted from 1904, as old Macs did. */
  is1904: boolean;
}

export interface FormattedNumber {
  amount: number;
  format: NumberFormat;
}

/** An error such as `#DIV/0!`, or a formula that was saved without its result. */
export interface FailedCell {
  failure: string;
  isUncalculated?: boolean;
}

export type RawCell = string | number | boolean | FormattedNumber | FailedCell;

export interface RawRow {
  /** From 1. */
  row: number;
  cells: (RawCell | undefined)[];
}

/** Rows are from 1 and columns from 0. The edges are part of it. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface RawSheet<Row> {
  /** Those that are not empty. */
  readonly rows: Row[];
  readonly merges: Merge[];
}

/** Gives what is kept of a row. Done as each row ends, its raw cells are short-lived. */
export type RowMaker<Row> = (row: RawRow, is1904: boolean) => Row;

export class SheetReader<Row> implements XmlHandler, RawSheet<Row> {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
  readonly #makeRow: RowMaker<Row>;
  readonly #lookups: Lookups;
  readonly #runs = new Runs();
  #cellCount = 0;
  #row: RawRow = { row: 0, cells: [] };

  // The cell that is being read.
  #column = -1;
  #attributes = '';
  #value = '';
  #formula: string | undefined;

  constructor(lookups: Lookups, makeRow: RowMaker<Row>) {
    this.#lookups = lookups;
    this.#makeRow = makeRow;
  }

  open(name: string, attributes: string): void {
    if (name === 'c') this.#startCell(attributes);
    else if (name === 'row') this.#startRow(attributes);
    else if (name === 'mergeCell') this.#addMerge(rangeOf(attributes) ?? '');
    else this.#runs.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.#value = text;
    else if (name === 'c') this.#endCell();
    else if (name === 'row') this.#endRow();
    else if (name === 'f') this.#formula = text;
    else this.#runs.close(name, text);
  }

  skipAhead(xml: string, from: number): number {
    for (let at = from; ; at = USUAL_CELL.lastIndex) {
      USUAL_CELL.lastIndex = at;
      const match = USUAL_CELL.exec(xml);
      if (!match) return at;
      // By index, since to take a match apart goes through its iterator.
      this.#moveTo(match[1]);
      this.#formula = undefined;
      this.#put(match[5] ? unescapeText(match[5]) : this.#cell(match[4], match[3], match[2]));
    }
  }

  /** A row or a cell with no address follows the one before it. */
  #startRow(attributes: string): void {
    const row = Number(addressOf(attributes) ?? this.#row.row + 1);
    if (!Number.isInteger(row) || row < 1) throw new Refusal('damaged');
    this.#row = { row, cells: [] };
    this.#column = -1;
  }

  #endRow(): void {
    const { row, cells } = this.#row;
    if (cells.length) this.rows.push(this.#makeRow(this.#row, this.#lookups.is1904));
    this.#row = { row, cells: [] };
  }

  #moveTo(address: string | undefined): void {
    this.#column = address ? columnIn(address) : this.#column + 1;
    if (this.#column < 0 || this.#column > LAST_COLUMN) throw new Refusal('damaged');
  }

  #startCell(attributes: string): void {
    this.#moveTo(addressOf(attributes));
    this.#attributes = attributes;
    this.#value = '';
    this.#formula = undefined;
  }

  #endCell(): void {
    const attributes = this.#attributes;
    const inline = this.#runs.take();
    this.#put(inline || this.#cell(this.#value, typeOf(attributes), styleOf(attributes)));
  }

  #put(cell: RawCell): void {
    if (cell === '') return;
    const { cells } = this.#row;
    this.#cellCount += Math.max(1, this.#column + 1 - cells.length);
    checkCells(this.#cellCount);
    cells[this.#column] = cell;
  }

  #cell(value: string, type: string | undefined, style: string | undefined): RawCell {
    if (type === 'str' || type === 'inlineStr') return unescapeText(value);
    if (!value.trim()) {
      const formula = this.#formula;
      return formula === undefined ? '' : { failure: `=${formula}`, isUncalculated: true };
    }
    if (type === 's') {
      const text = this.#lookups.strings[Number(value)];
      if (text === undefined) throw new Refusal('damaged');
      return text;
    }
    if (type === 'b') return value === '1' || value === 'true';
    if (type === 'e') return { failure: value };
    const amount = Number(value);
    // A date of the type `d` is ISO text.
    if (!Number.isFinite(amount)) return value;
    const format = this.#lookups.formats[Number(style ?? 0)] ?? PLAIN;
    return format === PLAIN ? amount : { amount, format };
  }

  #addMerge(range: string): void {
    const [first, last = first] = range.replaceAll('$', '').split(':');
    const [top, bottom] = [rowIn(first), rowIn(last)];
    checkCells(this.merges.push({ top, bottom, left: columnIn(first), right: columnIn(last) }));
  }
}
