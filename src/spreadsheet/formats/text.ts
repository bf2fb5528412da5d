// Cells of text, and of objects and arrays as JSON.
import { unguardFormula } from '../records.js';
import { writeText, type CellFormat } from './format.js';

/** The object, array or quoted string that some text spells, or `null`. */
export function parseJson(text: string): unknown {
  if (!/^["[{]/.test(text)) return null;
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function parseStructure(text: string): unknown {
  const value = parseJson(text);
  return typeof value === 'object' ? value : null;
}

/** A spreadsheet keeps 15 digits of a number, so a longer code has lost its end. */
const LONGEST_EXACT = 1e15;
/** How it saves a code of 12 digits or more to a text file: `1.23457E+15`. */
const SHORTENED = /^\d[.,]\d+E\+(1[1-9]|[2-9]\d)$/;

export const text: CellFormat = {
  fromStored:
    () =>
    ({ amount }) =>
      Math.abs(amount) >= LONGEST_EXACT ? null : undefined,
  takes: (_, value) => !SHORTENED.test(value as string),
  refusal: 'lostDigits',
  readings: () => [unguardFormula],
  writer: () => writeText,
};

/** Digits stay text here, since they are mostly an id. */
export const textOrJson: CellFormat = {
  readings: () => [(cell) => parseStructure(cell) ?? unguardFormula(cell)],
  writer: () => writeText,
};
