// Cells of numbers, with either decimal mark, and with grouping, currency and per cent signs.
import { normalize } from '../../formatters/digits.js';
import {
  formatNumber,
  PERCENT_SIGN,
  readNumber,
  shift,
  stripAffixes,
  symbolsOf,
} from '../../formatters/number.js';
import { unguardFormula } from '../records.js';
import type { CellFormat, Reading } from './format.js';

type DecimalMark = ',' | '.';

function readingWith(
  decimal: DecimalMark,
  locale: string,
  format: Intl.NumberFormatOptions | undefined,
): Reading {
  return (cell) => {
    const digits = stripAffixes(normalize(unguardFormula(cell)), locale, format);
    const value = readNumber(digits, decimal, true);
    // As a unit, the sign is only a label: 5% is 5.
    const isFraction = format?.style !== 'unit' && PERCENT_SIGN.test(cell);
    return value !== null && isFraction ? shift(value, -2) : value;
  };
}

export const number: CellFormat = {
  readings({ spec }, locale) {
    const marks: DecimalMark[] = symbolsOf(locale).decimal === ',' ? [',', '.'] : ['.', ','];
    return marks.map((decimal) => readingWith(decimal, locale, spec.format));
  },
  writer: (_, locale) => (value) =>
    typeof value === 'number' && Number.isFinite(value) ? formatNumber(value, locale) : undefined,
};
