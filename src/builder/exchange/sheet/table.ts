// Makes a table from a sheet: a column for each header, of the type that its cells have.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { claim } from '../../../json-schema/layout.js';
import { columnsOf } from '../../../spreadsheet/columns.js';
import { dataRows } from '../../../spreadsheet/data-rows.js';
import { headerOf, type Header } from '../../../spreadsheet/header-row.js';
import { readRecords } from '../../../spreadsheet/read-records.js';
import { unguardFormula, type SheetRecord } from '../../../spreadsheet/records.js';
import { finishInSlices } from '../../../spreadsheet/work.js';
import { keyFrom } from '../key-from.js';
import type { OpenedTable, OpenProblem } from '../opened.js';
import { guessType, isValue, textFor } from './column-type.js';
import type { Sheet } from './read.js';

/** The names that spreadsheets give a new sheet, which say nothing about it. */
const UNNAMED_SHEET = /^(sheet|tabelle|feuil|hoja|foglio|blad|planilha|arkusz|лист)\s*\d*$/i;

/** One column of the sheet. */
interface SheetColumn {
  /** Its place in each record. */
  at: number;
  header: string;
  cells: string[];
}

function labelOf({ name = '' }: Sheet, fileName = ''): string {
  const stem = fileName.replace(/^.*[\\/]|\.\w+$/g, '').replaceAll('_', ' ');
  return (UNNAMED_SHEET.test(name) ? stem || name : name || stem).trim() || 'Table';
}

function findHeaderRow({ records }: Sheet, locale: string): Header {
  const header = headerOf(records, [], locale, true);
  const names = header.headers.filter((name) => name.trim());
  const isData = names.filter(isValue).length * 2 >= names.length;
  return isData ? { place: -1, headers: [], matched: [] } : header;
}

/** Leaves out those with neither a header nor a cell. */
function columnsIn(body: SheetRecord[], { headers }: Header): SheetColumn[] {
  const width = headers.length || body.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const columns = Array.from({ length: width }, (_, at) => ({
    at,
    header: headers[at]?.replace(/\s+/g, ' ').trim() ?? '',
    cells: body.map(({ cells }) => unguardFormula(cells[at] ?? '')),
  }));
  return columns.filter(({ header, cells }) => header || cells.some((cell) => cell.trim()));
}

function* problemsOfHeaders(columns: SheetColumn[], { place }: Header): Iterable<OpenProblem> {
  if (place < 0) {
    yield { where: 'the file', message: 'it has no header row, so the columns are numbered' };
    return;
  }
  const seen = new Set<string>();
  for (const { at, header } of columns) {
    const where = `column ${at + 1}`;
    if (!header) yield { where, message: 'it has no header, so an import cannot match it by name' };
    else if (seen.has(header)) yield { where, message: `an earlier column is also "${header}"` };
    seen.add(header);
  }
}

/** The keys of the columns in which an import would find a cell that it cannot read. */
async function unreadableIn(sheet: Sheet, table: NodeSpec, locale: string): Promise<Set<unknown>> {
  const reading = readRecords({ ...sheet, problems: [] }, columnsOf(table), {}, locale);
  const { problems } = await finishInSlices(reading);
  return new Set(problems.filter(({ index }) => index !== undefined).map(({ column }) => column));
}

export async function openSheet(
  sheet: Sheet,
  fileName: string | undefined,
  locale: string,
): Promise<OpenedTable> {
  const header = findHeaderRow(sheet, locale);
  const body = await finishInSlices(dataRows(sheet.records, header, [], locale, []));
  const columns = columnsIn(body, header);
  const keys = new Set<string>();
  const names = columns.map(({ at, header: name }) => {
    const label = name || `Column ${at + 1}`;
    return { key: claim(keys, keyFrom(label, 'column'), ''), label };
  });
  const named = ({ type, ...settings }: NodeSpec, index: number): NodeSpec => ({
    type,
    ...names[index],
    ...settings,
  });

  const guessed = columns.map(({ cells }) => guessType(cells, locale)).map(named);
  const unreadable = await unreadableIn(sheet, { type: 'table', children: guessed }, locale);
  const children = guessed.map((field, index) =>
    unreadable.has(field.key) ? named(textFor(columns[index].cells), index) : field,
  );
  const label = labelOf(sheet, fileName);
  return {
    format: 'spreadsheet',
    table: { type: 'table', key: keyFrom(label, 'table'), label, children },
    problems: [...sheet.problems, ...problemsOfHeaders(columns, header)],
  };
}
