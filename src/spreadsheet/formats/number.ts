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
import { labelOf, spellings, type Column } from '../columns.js';
import { statesPercent } from '../header-notes.js';
import { unguardFormula } from '../records.js';
import { amountSplitter } from './amount.js';
import type { CellFormat, Reading, Remark } from './format.js';
import { formatCodeOf } from './number-code.js';
import { unitTester } from './units.js';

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

/** Whether it holds shares, under a header that says that a bare 25 is 25%. */
const isInHundredths = ({ spec, header }: Column): boolean =>
  isShare(spec) && statesPercent(header);

const doubtOn = (text: string | undefined): Remark | undefined =>
  text ? { key: 'sheet.doubt', text } : undefined;

function readingWith(decimal: DecimalMark, locale: string, column: Column): Reading {
  const { spec } = column;
  const split = amountSplitter(spec);
  const isAllPercent = isInHundredths(column);

  function valueOf(digits: string, isPercent: boolean): number | null {
    const value = readNumber(digits, decimal, true);
    return value !== null && isPercent ? shift(value, -2) : value;
  }

  return (cell) => {
    if (BARE.test(cell)) return valueOf(cell, isAllPercent);
    const text = normalize(unguardFormula(cell));
    const amount = split(text) ?? split(stripAffixes(text, locale, spec.format));
    if (!amount) return null;
    return valueOf(amount.digits, isAllPercent || (amount.isPercent && !countsPercent(spec)));
  };
}

export const number: CellFormat = {
  habitOf: () => 'decimal',
  readings: (column, locale, marks = decimalMarksOf(locale)) =>
    marks.map((decimal) => readingWith(decimal as DecimalMark, locale, column)),
  fromStored(column, locale) {
    const { spec } = column;
    const fits = unitTester(spec, locale);
    const isAllPercent = isInHundredths(column);
    return ({ amount, isPercent, unit }) => {
      if (isPercent) return countsPercent(spec) ? shift(amount, 2) : amount;
      if (unit && !fits(unit)) return null;
      // The format `0"%"` adds the sign to 15, where `0%` would be given 0.15.
      const showsPercent = unit && isShare(spec) && PERCENT_SIGN.test(unit.before + unit.after);
      return isAllPercent || showsPercent ? shift(amount, -2) : amount;
    };
  },
  remarkOn(column, texts, read) {
    if (!isShare(column.spec)) return undefined;
    const sizeOf = (text: string): number => Math.abs(Number(read(text)));
    const bare = texts.filter((text) => text && !PERCENT_SIGN.test(text));
    // Whatever the header says, a column with nothing over 1 may well mean 15% by 0.15.
    if (isInHundredths(column)) {
      if (bare.some((text) => sizeOf(text) > 0.01)) return undefined;
      return doubtOn(bare.find((text) => sizeOf(text) > 0 && sizeOf(text) < 0.01));
    }
    // A share is written as 0.15 or 15%. A column with nothing under 1 may well mean 15% by 15.
    if (bare.some((text) => sizeOf(text) > 0 && sizeOf(text) < 1)) return undefined;
    return doubtOn(bare.find((text) => sizeOf(text) > 1));
  },
  inWorkbook: ({ spec }, locale) => ({
    format: formatCodeOf(spec, locale),
    store: (value) => (Number.isFinite(value) ? Number(value) : undefined),
  }),
  writer(column, locale) {
    // Under a header such as `Rate (%)`, a bare 0.15 would be read back as 0.15%.
    const needsSign = isInHundredths({ ...column, header: labelOf(column, locale) });
    return (value) => {
      if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
      return needsSign ? `${formatNumber(shift(value, 2), locale)}%` : formatNumber(value, locale);
    };
  },
};
