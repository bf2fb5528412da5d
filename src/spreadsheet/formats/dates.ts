// Cells of a first and a last date, written as `2027-05-01 – 2027-05-03`.
import { isRecord } from '../../support/data.js';
import { date } from './date.js';
import type { CellFormat, Reading } from './format.js';
import { parseStructure } from './text.js';

/** A dash, a hyphen with space around it, or the slash of an ISO interval. */
const BETWEEN = /[–—~]|\s-\s|(?<=-\d\d(?:T[\d:]+)?)\/(?=\d{4}-)/;

function readEnds(cell: string, readEnd: Reading): unknown {
  const texts = cell.split(BETWEEN).map((text) => text.trim());
  const [from, to = null] = texts.map((text) => (text ? readEnd(text) : null));
  const isRead = texts.length <= 2 && texts.every((text, at) => !text || [from, to][at] !== null);
  return isRead && (from ?? to) ? { from, to } : null;
}

export const dates: CellFormat = {
  habitOf: date.habitOf,
  readings: (column, locale, ways) =>
    date
      .readings(column, locale, ways)
      .map((readEnd) => (cell) => parseStructure(cell) ?? readEnds(cell, readEnd)),
  writer(column, locale) {
    const writeEnd = date.writer(column, locale);
    return (value) => {
      if (!isRecord(value)) return undefined;
      const ends = [value.from, value.to].map((end) => (end == null ? '' : writeEnd(end)));
      if (ends.includes(undefined)) return undefined;
      return ends.some(Boolean) ? ends.join(' – ').trim() : '';
    };
  },
};
