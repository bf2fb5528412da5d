// What it takes to put one kind of value into a cell, and to get it out again.
import type { Column } from '../columns.js';
import { guardFormula, type StoredNumber } from '../records.js';

/** Gives the value of a cell's text, or `null` where it cannot be read. */
export type Reading = (cell: string) => unknown;

/** Gives nothing for a value of another kind, which is then written as text. */
export type Writer = (value: unknown) => string | undefined;

/** A matter in which files differ, and in which the columns of one file agree. */
export type Habit = 'decimal' | 'dateOrder';

/** What is worth telling about a column that could be read, with a cell that shows it. */
export interface Remark {
  key: 'sheet.doubt' | 'sheet.timeLeftOut' | 'sheet.zoneLeftOut';
  text: string;
}

/** How a column is written to a workbook. */
export interface WorkbookStyle {
  /** The code of a number format, or the id of a built-in one. */
  format: string | number;
  /** The least width, in characters. */
  width?: number;
  /** What its drop-down offers. */
  choices?: (string | boolean)[];
  /** Gives nothing for a value that is to be written as text. */
  store?(value: unknown): number | boolean | undefined;
}

/** What is typed into such a cell stays text: `007` keeps its zeros, and `=1` is no formula. */
export const TEXT_STYLE: WorkbookStyle = { format: 49 };

export interface CellFormat {
  /** What its readings differ in, where the other columns of a file can tell about that. */
  habitOf?(column: Column): Habit | undefined;
  /**
   * The ways to read it, the locale's own first. The values of a column decide between them.
   *
   * @param ways - Those of its habit to give a reading for, in place of the usual ones.
   */
  readings(column: Column, locale: string, ways?: string[]): Reading[];
  /** Whether its readings may differ on a whole number, as those of amounts and days do not. */
  differsOnDigits?: boolean;
  /**
   * Gives a function for a workbook's number. That gives its value, `null` if it has none, or
   * nothing if its text is to be read.
   */
  fromStored?(column: Column, locale: string): (stored: StoredNumber) => unknown;
  /** Why it refuses a cell, where there is more to say than that it cannot be read. */
  refusal?: 'lostDigits';
  /** @param texts - The cells that were read from their text. */
  remarkOn?(column: Column, texts: string[], read: Reading): Remark | undefined;
  /** Without it, the column is text. */
  inWorkbook?(column: Column, locale: string): WorkbookStyle;
  writer(column: Column, locale: string): Writer;
  /** Whether the column takes a value that has been read. Without it, it takes any. */
  takes?(column: Column, value: unknown): boolean;
}

export const asText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

export const writeText = (value: unknown): string => guardFormula(asText(value));

const MOST_REMEMBERED = 20_000;

/** For a slow reading of cells that repeat. Rows share its values, so those must be primitive. */
export function remembering(read: Reading): Reading {
  const known = new Map<string, unknown>();
  return (cell) => {
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell);
  };
}
