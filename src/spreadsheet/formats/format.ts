// What it takes to put one kind of value into a cell, and to get it out again.
import type { Column } from '../columns.js';
import { guardFormula } from '../records.js';

/** Gives the value of a cell's text, or `null` where it cannot be read. */
export type Reading = (cell: string) => unknown;

/** Gives nothing for a value of another kind, which is then written as text. */
export type Writer = (value: unknown) => string | undefined;

export interface CellFormat {
  /** The ways to read it, the locale's own first. The values of a column decide between them. */
  readings(column: Column, locale: string): Reading[];
  writer(column: Column, locale: string): Writer;
  /** Whether the column takes a value that has been read. Without it, it takes any. */
  takes?(column: Column, value: unknown): boolean;
}

export const asText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

export const writeText = (value: unknown): string => guardFormula(asText(value));
