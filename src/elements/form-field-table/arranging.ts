// Sorts and filters the rows of a sheet, as its view asks.
import { fold } from '../../formatters/digits.js';
import { readBlock } from '../../spreadsheet/clipboard.js';
import type { Column } from '../../spreadsheet/columns.js';
import { isMissing } from '../../support/data.js';
import { rowsToSearch, searchIn, textWriterOf } from './cell-text.js';
import { withOptions } from './exchange.js';
import type { Sheet } from './sheet.js';

type Test = (value: unknown) => boolean;

const OPERATOR = /^(<=|>=|<>|[<>=])\s*(.*)$/s;

const HOLDS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Numbers, days and ticks go by their values, and all else by its words. */
const goesByValue = ({ type }: Column): boolean =>
  ['number', 'date', 'boolean'].includes(type.writtenAs ?? '');

const compareValues = (a: unknown, b: unknown): number =>
  Number((a as number) > (b as number)) - Number((a as number) < (b as number));

/** A filter is words to look for, or a comparison such as `>100`. `=` alone finds empty cells. */
function testOf(column: Column, filter: string, locale: string): Test {
  const [, operator, operand] = OPERATOR.exec(filter.trim()) ?? [];
  if (!operator) return searchIn(column, filter.trim(), locale);
  const holds = HOLDS[operator];
  if (!operand) return (value) => !/^(=|<>)$/.test(operator) || holds(isMissing(value) ? 0 : 1);
  const limit = readBlock(operand, [column], locale).values[0][0];
  const textOf = textWriterOf(column, locale);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (value) => {
    if (isMissing(value)) return operator === '<>';
    if (!goesByValue(column)) return holds(compare(fold(textOf(value)), fold(operand)));
    return typeof value === typeof limit ? holds(compareValues(value, limit)) : operator === '<>';
  };
}

/** Gives each value a number to sort by. Each is compared once, however many rows hold it. */
function ranksOf(values: unknown[], column: Column, locale: string): (number | undefined)[] {
  const { type, spec } = column;
  const textOf = textWriterOf(column, locale);
  const ownValue = (value: unknown): unknown => (type.accepts(value, spec) ? value : null);
  const keys = values.map(goesByValue(column) ? ownValue : textOf);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const sorted = [...new Set(keys)]
    .filter((key) => !isMissing(key))
    .sort(goesByValue(column) ? compareValues : (a, b) => compare(a as string, b as string));
  const ranks = new Map(sorted.map((key, rank) => [key, rank]));
  return keys.map((key) => ranks.get(key));
}

/** Call it after a change to the view's sort or filters. */
export function arrange(sheet: Sheet): void {
  const { view, field, form } = sheet;
  const rows = rowsToSearch(sheet);
  let indices = [...rows.keys()];
  for (const column of withOptions(sheet, sheet.columns)) {
    const { key } = column;
    const filter = view.filters.get(key);
    const passes = filter && testOf(column, filter, form.locale);
    if (passes) indices = indices.filter((index) => passes(rows[index]?.[key]));
    if (view.sort?.key !== key) continue;
    const { direction } = view.sort;
    const values = rows.map((row) => row?.[key]);
    // Empty cells go last either way.
    const places = ranksOf(values, column, form.locale).map((rank) =>
      rank === undefined ? rows.length : rank * direction,
    );
    indices.sort((a, b) => places[a] - places[b]);
  }
  view.arrange(field.rowIds, indices);
  sheet.refresh(false);
  sheet.select({ row: 0, column: sheet.active.column });
}
