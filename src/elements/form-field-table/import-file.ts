// Reads a file that the person has chosen, as a workbook or as text. Its content tells which.
import type { Column } from '../../spreadsheet/columns.js';
import { checkSize } from '../../spreadsheet/decode.js';
import type { Findings, ReadOptions, ReadResult } from '../../spreadsheet/read-records.js';
import { readWorkbook } from '../../spreadsheet/read-xlsx.js';
import { readFile } from '../../spreadsheet/read.js';
import type { Work } from '../../spreadsheet/work.js';

/** A ZIP file, or the container of an old or an encrypted workbook. */
const WORKBOOK_MARKS = [0x504b0304, 0xd0cf11e0];

/** What the person has said about the file. */
export type Settings = Omit<ReadOptions, 'locale'> & { sheet?: string };

export interface FileResult extends ReadResult, Findings {
  /** That of a text file, where there is a choice. */
  encoding?: string;
  sheet?: string;
  sheets?: string[];
}

export async function readAnyFile(
  file: File,
  columns: readonly Column[],
  options: Settings & { locale: string },
): Promise<Work<FileResult>> {
  // A file past the limit is refused before it is in memory.
  checkSize(file.size, options.locale);
  const bytes = await file.arrayBuffer();
  const mark = bytes.byteLength >= 4 ? new DataView(bytes).getUint32(0) : 0;
  return WORKBOOK_MARKS.includes(mark)
    ? readWorkbook(bytes, columns, options)
    : readFile(bytes, columns, options);
}
