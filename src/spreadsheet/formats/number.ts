// Cells of numbers, with either decimal mark, and with grouping, currencies, units and per cent.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { normalize } from '../../formatters/digits.js';
import {
  formatNumber,
  PERCENT_SIGN,
  readNumber,
  shift,
  stripAffixes,
  symbolsOf,
  type DecimalMark,
} from '../../formatters/number.js';
import { spellings } from '../columns.js';
import { unguardFormula } from '../records.js';
import { amountSplitter } from './amount.js';
import type { CellFormat, Reading } from './format.js';
import { formatCodeOf } from './number-code.js';

const BARE = /^-?[\d.,]+$/;

/** The locale's own first. */
export const decimalMarksOf = (locale: string): string[] =>
  symbolsOf(locale).decimal === ',' ? [',', '.'] : ['.', ','];

const isShare = ({ format }: NodeSpec): boolean => format?.style === 'percent';

/** Whether it holds 15 for 15%, and has the sign as its unit. */
const countsPercent = (spec: NodeSpec): boolean =>
  !isShare(spec) &&
  (spec.format?.unit === 'percent' ||
    [...spellings(spec.prefix), ...spellings(spec.suffix)].some((affix) => affix.trim() === '%'));

function readingWith(decimal: DecimalMark, locale: string, spec: NodeSpec): Reading {
  const split = amountSplitter(spec);
  return (cell) => {
    if (BARE.test(cell)) return readNumber(cell, decimal, true);
    const text = normalize(unguardFormula(cell));
    const amount = split(text) ?? split(stripAffixes(text, locale, spec.format));
    if (!amount) return null;
    const value = readNumber(amount.digits, decimal, true);
    return value !== null && amount.isPercent && !countsPercent(spec) ? shift(value, -2) : value;
  };
}

export const number: CellFormat = {
  habitOf: () => 'decimal',
  readings: ({ spec }, locale, marks = decimalMarksOf(locale)) =>
    marks.map((decimal) => readingWith(decimal as DecimalMark, locale, spec)),
  fromStored: ({ spec }, { amount, isPercent }) =>
    isPercent && countsPercent(spec) ? shift(amount, 2) : amount,
  // A share is written as 0.15 or 15%. A column with nothing under 1 may well mean 15% by 15.
  remarkOn({ spec }, texts, read) {
    if (!isShare(spec)) return undefined;
    const sizeOf = (text: string): number => Math.abs(Number(read(text)));
    const bare = texts.filter((text) => text && !PERCENT_SIGN.test(text));
    if (bare.some((text) => sizeOf(text) > 0 && sizeOf(text) < 1)) return undefined;
    const text = bare.find((one) => sizeOf(one) > 1);
    return text ? { key: 'sheet.doubt', text } : undefined;
  },
  inWorkbook: ({ spec }, locale) => ({
    format: formatCodeOf(spec, locale),
    store: (value) => (Number.isFinite(value) ? Number(value) : undefined),
  }),
  writer: (_, locale) => (value) =>
    typeof value === 'number' && Number.isFinite(value) ? formatNumber(value, locale) : undefined,
};
