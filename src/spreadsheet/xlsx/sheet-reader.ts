// Reads the cells of one sheet as they are stored, and the ranges that are merged.
import { columnIn, rowIn } from './addresses.js';
import { unescapeText } from './escapes.js';
import { PLAIN, type NumberFormat } from './number-formats.js';
import { Refusal, checkCells } from './refusal.js';
import { Runs } from './shared-parts.js';
import { attribute, type XmlHandler } from './xml.js';

const LAST_COLUMN = 16_383;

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

export interface RawSheet {
  /** Those that are not empty. */
  readonly rows: RawRow[];
  readonly merges: Merge[];
  readonly is1904: boolean;
}

export class SheetReader implements XmlHandler, RawSheet {
  readonly rows: RawRow[] = [];
  readonly merges: Merge[] = [];
  readonly is1904: boolean;
  readonly #lookups: Lookups;
  readonly #runs = new Runs();
  #cellCount = 0;
  #row: RawRow = { row: 0, cells: [] };

  // The cell that is being read.
  #column = -1;
  #attributes = '';
  #value = '';
  #formula: string | undefined;

  constructor(lookups: Lookups) {
    this.#lookups = lookups;
    this.is1904 = lookups.is1904;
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
    else if (name === 'f') this.#formula = text;
    else this.#runs.close(name, text);
  }

  /** A row or a cell with no address follows the one before it. */
  #startRow(attributes: string): void {
    const row = Number(addressOf(attributes) ?? this.#row.row + 1);
    if (!Number.isInteger(row) || row < 1) throw new Refusal('damaged');
    this.#row = { row, cells: [] };
    this.#column = -1;
  }

  #startCell(attributes: string): void {
    const address = addressOf(attributes);
    this.#column = address ? columnIn(address) : this.#column + 1;
    if (this.#column < 0 || this.#column > LAST_COLUMN) throw new Refusal('damaged');
    this.#attributes = attributes;
    this.#value = '';
    this.#formula = undefined;
  }

  #endCell(): void {
    const cell = this.#cell();
    if (cell === '') return;
    const { cells } = this.#row;
    if (!cells.length) this.rows.push(this.#row);
    this.#cellCount += Math.max(1, this.#column + 1 - cells.length);
    checkCells(this.#cellCount);
    cells[this.#column] = cell;
  }

  #cell(): RawCell {
    const value = this.#value;
    const inline = this.#runs.take();
    if (inline) return inline;
    const type = typeOf(this.#attributes);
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
    const format = this.#lookups.formats[Number(styleOf(this.#attributes) ?? 0)] ?? PLAIN;
    return format === PLAIN ? amount : { amount, format };
  }

  #addMerge(range: string): void {
    const [first, last = first] = range.replaceAll('$', '').split(':');
    const [top, bottom] = [rowIn(first), rowIn(last)];
    checkCells(this.merges.push({ top, bottom, left: columnIn(first), right: columnIn(last) }));
  }
}
