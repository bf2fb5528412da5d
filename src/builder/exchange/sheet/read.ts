// Splits text or a workbook into records, with no table to go by.
import { UNKNOWN_TYPE, type Column } from '../../../spreadsheet/columns.js';
import type { Decoded } from '../../../spreadsheet/decode.js';
import { declaredDelimiter, findDelimiter } from '../../../spreadsheet/delimiter.js';
import { collectRecords, isBlank, type SheetRecord } from '../../../spreadsheet/records.js';
import { finishInSlices, type Work } from '../../../spreadsheet/work.js';
import { withXlsx } from '../../../spreadsheet/workbook-format.js';
import { recordOf, recordsOf } from '../../../spreadsheet/workbook-records.js';
import type { Package } from '../../../spreadsheet/xlsx/package.js';
import { MOST_ROWS } from '../../../support/limits.js';
import type { OpenProblem } from '../opened.js';
import { OpenError } from '../strings.js';
import { isProse } from './prose.js';

export interface Sheet {
  /** Those that are not blank. There is at least one. */
  records: SheetRecord[];
  problems: OpenProblem[];
  /** For text. */
  delimiter?: string;
  /** For a sheet of a workbook. */
  name?: string;
}

const NAMELESS: Column = { key: '', spec: { type: 'text' }, type: UNKNOWN_TYPE };
/** For a table of two columns, the delimiter that splits the most rows alike wins. */
const ANY_TWO_COLUMNS = [NAMELESS, NAMELESS];

export async function sheetOfText({ text, isDoubtful }: Decoded, locale: string): Promise<Sheet> {
  const declared = declaredDelimiter(text);
  const delimiter = declared ?? findDelimiter(text, ANY_TWO_COLUMNS, locale);
  const isWanted = (record: SheetRecord): boolean =>
    !isBlank(record) && !(declared && record.row === 1);
  const records = await finishInSlices(collectRecords(text, delimiter, locale, isWanted));
  if (!records.length) throw new OpenError('open.empty');
  if (!declared && isProse(text, records, delimiter)) throw new OpenError('open.prose');
  const doubt = { where: 'the file', message: 'some letters may be wrong: save it as CSV UTF-8' };
  return { records, delimiter, problems: isDoubtful ? [doubt] : [] };
}

/** The first visible sheet that has something on it. */
function* readFirstSheet(book: Package, locale: string): Work<Sheet> {
  yield* book.open();
  let sheet: Sheet | undefined;
  for (const tab of book.tabs.filter(({ isHidden }) => !isHidden)) {
    const cells = yield* book.read(tab, sheet ? 1 : MOST_ROWS, recordOf);
    const records = (yield* recordsOf(cells, locale)).filter((record) => !isBlank(record));
    if (!records.length) continue;
    sheet?.problems.push({ where: `sheet "${tab.name}"`, message: 'only the first sheet is used' });
    sheet ??= { records, name: tab.name, problems: [] };
  }
  if (!sheet) throw new OpenError('open.empty');
  return sheet;
}

export async function sheetOfWorkbook(bytes: Uint8Array, locale: string): Promise<Sheet> {
  const work = await withXlsx(locale, (xlsx) => readFirstSheet(new xlsx.Package(bytes), locale));
  return finishInSlices(work);
}
