// Blocks of cells as spreadsheets put them on the clipboard: text with tabs and line ends.
import { writerOf } from './cells.js';
import type { Column } from './columns.js';
import { convertColumn } from './convert.js';
import { checkSize } from './decode.js';
import type { Problem } from './problem.js';
import { collectRecords, quote } from './records.js';
import { finish } from './work.js';

export interface Block {
  height: number;
  /** The values by column, then by row. */
  values: unknown[][];
  problems: Problem[];
  /** Whether cells fell beyond the last column. */
  clipped: boolean;
}

/** Reads the text that a spreadsheet puts on the clipboard into `columns`, from the first on. */
export function readBlock(text: string, columns: readonly Column[], locale: string): Block {
  checkSize(text.length, locale);
  // No text at all is one empty cell.
  const body = finish(collectRecords(text || '\n', '\t', locale));
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const problems: Problem[] = [];
  return {
    height: body.length,
    values: columns
      .slice(0, width)
      .map((column, at) => finish(convertColumn(column, body, at, locale, problems))),
    problems,
    clipped: body.some(({ cells }) => cells.slice(columns.length).some(Boolean)),
  };
}

/** Writes rows of values as text for a spreadsheet to paste. */
export function writeBlock(rows: unknown[][], columns: readonly Column[], locale: string): string {
  const writers = columns.map((column) => writerOf(column, locale));
  const lines = rows.map((row) =>
    row.map((value, i) => quote(writers[i](value), 'clipboard')).join('\t'),
  );
  return lines.join('\r\n') + (rows.length > 1 ? '\r\n' : '');
}
