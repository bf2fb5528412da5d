// The columns of a matrix, and the width that they need.
import type { Field, Option } from '../../engine/index.js';
import { keyOf } from '../../engine/rules/options.js';
import { shownOptions } from '../control/options.js';

export interface Column {
  readonly key: unknown;
  readonly option: Option;
  /** A row that offers it, and so can give its Markdown. */
  readonly row: Field;
}

// These widths are in em.
const QUESTION_WIDTH = 10;
const LEAST_COLUMN_WIDTH = 3;
const CHARACTER_WIDTH = 0.52;
const COLUMN_PADDING = 1;
/** No phone gets a table, however short the words are. */
const LEAST_TABLE_WIDTH = 27;

/** Scripts without spaces, whose lines break between any two characters. */
const BREAKS = /[\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]+/u;

/** Every option that some row shows. A row may hold an answer that is no longer on offer. */
export function columnsOf(rows: readonly Field[]): Column[] {
  const columns = new Map<unknown, Column>();
  for (const row of rows) {
    for (const option of shownOptions(row)) {
      const key = keyOf(option.value);
      if (!columns.has(key)) columns.set(key, { key, option, row });
    }
  }
  return [...columns.values()];
}

function widthOf({ option }: Column): number {
  const words = `${option.label} ${option.hint ?? ''}`.split(BREAKS);
  const longest = Math.max(...words.map(({ length }) => length));
  return Math.max(LEAST_COLUMN_WIDTH, longest * CHARACTER_WIDTH + COLUMN_PADDING);
}

/** The least width, in em, at which the columns stand side by side with no word broken. */
export function tableWidthOf(columns: readonly Column[]): number {
  const width = columns.reduce((sum, column) => sum + widthOf(column), QUESTION_WIDTH);
  return Math.max(LEAST_TABLE_WIDTH, Math.ceil(width));
}
