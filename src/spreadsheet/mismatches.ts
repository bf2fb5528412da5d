// Lists where the columns and the rows of a file do not fit those of the table.
import { labelOf, type Column } from './columns.js';
import type { Matched } from './headers.js';
import { shorten, type Problem } from './problem.js';
import type { SheetRecord } from './records.js';
import { say } from './strings.js';

/** A file that has been split into cells. */
export interface Split {
  body: SheetRecord[];
  headers: string[];
  /** The table's column for each of the file's. */
  matched: Matched;
  /** The columns that were matched by a name that is only near theirs. */
  guessed: Matched;
}

function* doubtfulColumns(split: Split, locale: string): Iterable<Problem> {
  const { body, headers, matched, guessed } = split;
  for (const [at, header] of headers.entries()) {
    const column = matched[at];
    const name = shorten(header) || `${at + 1}`;
    if (column && guessed.includes(column)) {
      const message = say('sheet.nearColumn', locale, { name, column: labelOf(column, locale) });
      yield { message, column: column.key };
    } else if (!column && (header || body.some(({ cells }) => cells[at]))) {
      yield { message: say('sheet.extraColumn', locale, { column: name }), column: name };
    }
  }
}

function* absentColumns(
  { body, matched }: Split,
  columns: readonly Column[],
  locale: string,
): Iterable<Problem> {
  if (!body.length) return;
  for (const column of columns) {
    const isAskedFor = !column.spec.compute && !column.type.unseen;
    if (!isAskedFor || matched.includes(column)) continue;
    const message = say('sheet.missingColumn', locale, { column: labelOf(column, locale) });
    yield { message, column: column.key };
  }
}

function* malformedRows({ body, headers }: Split, locale: string): Iterable<Problem> {
  for (const { cells, row, unclosed } of body) {
    const text = shorten(cells.slice(headers.length).filter(Boolean).join(' '));
    if (text) yield { message: say('sheet.extraCells', locale, { row: `${row}`, text }), row };
    if (unclosed) yield { message: say('sheet.quote', locale, { row: `${row}` }), row };
  }
}

export function* mismatches(
  split: Split,
  columns: readonly Column[],
  locale: string,
): Iterable<Problem> {
  yield* doubtfulColumns(split, locale);
  yield* absentColumns(split, columns, locale);
  yield* malformedRows(split, locale);
}
