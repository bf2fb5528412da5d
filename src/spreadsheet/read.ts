import type { NodeSpec } from '../engine/definition/spec.js';
import { canonicalLocale } from '../i18n/catalogue.js';
import { put, type Values } from '../support/data.js';
import { MOST_ROWS } from '../support/limits.js';
import { columnsOf, labelOf, matchHeaders } from './columns.js';
import {
  PAUSE_EVERY,
  between,
  convertColumn,
  finish,
  shorten,
  type Problem,
  type Work,
} from './convert.js';
import { toText, type FileContent } from './decode.js';
import { isBlank, records, unguardFormula, type SheetRecord } from './records.js';
import { SpreadsheetError, say } from './strings.js';

export interface ReadOptions {
  /** Settles what the values of a column leave open, and is the language of the problems. */
  locale?: string;
  /**
   * The key for each column of the file, or `null` to leave it out, in place of matching by header.
   */
  columns?: readonly (string | null)[];
}

export interface ReadResult {
  rows: Values[];
  problems: Problem[];
  /** Each column of the file, with the key that it went to. */
  columns: { header: string; key: string | null }[];
}

/** How many records from the top may hold a title before the header. */
const HEADER_SEARCH = 50;

interface Layout {
  delimiter: string;
  /** The row of the header, or 0 without one. */
  headerRow: number;
  headers: string[];
  matched: (NodeSpec | undefined)[];
  /**
   * Compared in order: matched headers, cells in the header, and rows that are no wider than it.
   */
  score: number[];
}

function layoutFor(text: string, delimiter: string, columns: NodeSpec[], locale: string): Layout {
  const top: SheetRecord[] = [];
  for (const record of records(text.slice(0, 200_000), delimiter, locale))
    if (!isBlank(record) && top.push(record) >= HEADER_SEARCH) break;
  let best = {
    headerRow: 0,
    headers: top[0]?.cells ?? [],
    matched: [] as Layout['matched'],
    found: 0,
  };
  for (const { cells, row } of top) {
    const headers = cells.map(unguardFormula);
    const matched = matchHeaders(headers, columns, locale);
    const found = matched.filter(Boolean).length;
    if (found > best.found) best = { headerRow: row, headers, matched, found };
    if (found === columns.length) break;
  }
  const width = best.headers.length;
  const widths = top.map(({ cells }) => cells.length);
  const fitting = widths.filter((length) =>
    best.found ? length <= width : length === width,
  ).length;
  return {
    ...best,
    delimiter,
    score: [best.found, Math.min(width, best.found ? width : columns.length), fitting],
  };
}

function findLayout(text: string, columns: NodeSpec[], locale: string): Layout {
  const declared = /^"?sep=(.)"?[,;\t]*(\r|\n)/i.exec(text)?.[1];
  const layouts = (declared ? [declared] : [',', ';', '\t', '|']).map((delimiter) =>
    layoutFor(text, delimiter, columns, locale),
  );
  const [best] = layouts.sort(
    (a, b) => b.score.map((part, i) => part - a.score[i]).find(Boolean) ?? 0,
  );
  return declared && !best.headerRow ? { ...best, headerRow: 1, matched: [] } : best;
}

export function* readBody(
  text: string,
  delimiter: string,
  locale: string,
  keep: (record: SheetRecord) => boolean,
): Work<SheetRecord[]> {
  const body: SheetRecord[] = [];
  for (const record of records(text, delimiter, locale)) {
    if (record.row % PAUSE_EVERY === 0) yield record.end / text.length;
    if (keep(record) && body.push(record) > MOST_ROWS)
      throw new SpreadsheetError(say('sheet.rows', locale, { limit: MOST_ROWS }));
  }
  return body;
}

export function* reading(
  input: FileContent,
  table: NodeSpec,
  options: ReadOptions = {},
): Work<ReadResult> {
  const locale = canonicalLocale(options.locale);
  const columns = columnsOf(table);
  const problems: Problem[] = [];
  const text = toText(input, locale, problems);
  const layout = findLayout(text, columns, locale);
  const body = yield* between(
    0,
    0.3,
    readBody(
      text,
      layout.delimiter,
      locale,
      (record) => record.row > layout.headerRow && !isBlank(record),
    ),
  );

  const hasHeader = layout.matched.length > 0;
  const headers = hasHeader ? layout.headers : (body[0]?.cells ?? []);
  const chosen = options.columns?.map((key) => columns.find((column) => column.key === key));
  const matched = chosen ?? (hasHeader ? layout.matched : columns.slice(0, headers.length));
  if (!hasHeader && !chosen && body.length)
    problems.push({ message: say('sheet.noHeader', locale) });
  headers.forEach((header, at) => {
    if (matched[at] || (!header && !body.some(({ cells }) => cells[at]))) return;
    const column = shorten(header) || `${at + 1}`;
    problems.push({ message: say('sheet.extraColumn', locale, { column }), column });
  });
  for (const column of columns) {
    if (!body.length || matched.includes(column) || column.compute || column.type === 'hidden')
      continue;
    problems.push({
      message: say('sheet.missingColumn', locale, { column: labelOf(column, locale) }),
      column: column.key,
    });
  }
  for (const { cells, row, unclosed } of body) {
    const text =
      cells.length > headers.length &&
      shorten(cells.slice(headers.length).filter(Boolean).join(' '));
    if (text)
      problems.push({ message: say('sheet.extraCells', locale, { row: `${row}`, text }), row });
    if (unclosed) problems.push({ message: say('sheet.quote', locale, { row: `${row}` }), row });
  }

  const rows = body.map((): Values => ({}));
  for (const [done, column] of columns.entries()) {
    const [from, to] = [done, done + 1].map((count) => 0.3 + (0.7 * count) / columns.length);
    const values = yield* between(
      from,
      to,
      convertColumn(column, body, matched.indexOf(column), locale, problems),
    );
    rows.forEach((row, index) => put(row, column.key!, values[index]));
  }
  problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return {
    rows,
    problems,
    columns: headers.map((header, at) => ({ header, key: matched[at]?.key ?? null })),
  };
}

/**
 * Reads a CSV or TSV file, as people save them, into the rows of a table.
 * @throws SpreadsheetError for a workbook, a binary file, or one past a limit.
 */
export const readRows = (input: FileContent, table: NodeSpec, options?: ReadOptions): ReadResult =>
  finish(reading(input, table, options));
