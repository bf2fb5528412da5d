// Blocks of cells as spreadsheets put them on the clipboard: text with tabs and line ends.
import { formatNumber, shift } from '../formatters/number.js';
import { writerOf } from './cells.js';
import type { Column } from './columns.js';
import { convertColumn } from './convert.js';
import { checkSize } from './decode.js';
import type { Problem } from './problem.js';
import { collectRecords, quote, type SheetRecord } from './records.js';
import { between, finish, type Work } from './work.js';

export interface Block {
  height: number;
  /** The values by column, then by row. */
  values: unknown[][];
  problems: Problem[];
  /** Whether cells fell beyond the last column. */
  clipped: boolean;
}

interface Size {
  height: number;
  width: number;
}

const BARE_NUMBER = /^[-+−\s]*[\p{Nd}.,'’٫٬\s]*\p{Nd}\s*$/u;

const isPercent = ({ type, spec }: Column): boolean =>
  type.writtenAs === 'number' && spec.format?.style === 'percent';

const widthOf = (body: SheetRecord[]): number =>
  body.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);

/** Repeats the cells as often as they fit, and gives a bare 15 in a percent column its sign. */
function laidOut(body: SheetRecord[], columns: readonly Column[], room: Size): SheetRecord[] {
  const fitting = (size: number, most: number): number => size * (Math.floor(most / size) || 1);
  const width = widthOf(body);
  const percents = columns.map(isPercent);
  const lines = body.map(({ cells }) =>
    Array.from({ length: Math.min(fitting(width, room.width), columns.length) }, (_, at) => {
      const cell = cells[at % width] ?? '';
      return percents[at] && BARE_NUMBER.test(cell) ? `${cell.trim()}%` : cell;
    }),
  );
  return Array.from({ length: fitting(body.length, room.height) }, (_, line) => ({
    ...body[line % body.length],
    row: line + 1,
    cells: lines[line % body.length],
  }));
}

/**
 * Reads the text that a spreadsheet puts on the clipboard into `columns`, from the first on.
 *
 * @param room - The size of the selection. It is filled with text, which each column reads its way.
 */
export function* readingBlock(
  text: string,
  columns: readonly Column[],
  locale: string,
  room: Size = { height: 1, width: 1 },
): Work<Block> {
  checkSize(text.length, locale);
  // No text at all is one empty cell.
  const given = yield* between(0, 0.5, collectRecords(text || '\n', '\t', locale));
  const body = laidOut(given, columns, room);
  const filled = columns.slice(0, widthOf(body));
  const problems: Problem[] = [];
  const values: unknown[][] = [];
  for (const [at, column] of filled.entries()) {
    const [from, to] = [at, at + 1].map((done) => 0.5 + done / filled.length / 2);
    values.push(yield* between(from, to, convertColumn(column, body, at, locale, problems)));
  }
  const clipped = given.some(({ cells }) => cells.slice(columns.length).some(Boolean));
  return { height: body.length, values, problems, clipped };
}

export const readBlock = (text: string, columns: readonly Column[], locale: string): Block =>
  finish(readingBlock(text, columns, locale));

function copierOf(column: Column, locale: string): (value: unknown) => string {
  const write = writerOf(column, locale);
  if (!isPercent(column)) return write;
  return (value) =>
    typeof value === 'number' ? `${formatNumber(shift(value, 2), locale)}%` : write(value);
}

/** Writes rows of values as text for a spreadsheet to paste. */
export function writeBlock(rows: unknown[][], columns: readonly Column[], locale: string): string {
  const writers = columns.map((column) => copierOf(column, locale));
  const lines = rows.map((row) =>
    row.map((value, i) => quote(writers[i](value), 'clipboard')).join('\t'),
  );
  return lines.join('\r\n') + (rows.length > 1 ? '\r\n' : '');
}
