// The entry point `formloom/spreadsheet`: CSV files and workbooks in and out, with no DOM.
export type { Problem } from './problem.js';
export { readRows } from './read.js';
export type { ReadOptions, ReadResult } from './read-records.js';
export { readXlsx, type ReadXlsxOptions, type ReadXlsxResult } from './read-xlsx.js';
export { SpreadsheetError } from './strings.js';
export { writeCsv } from './write.js';
export { writeXlsx, type WriteXlsxOptions } from './write-xlsx.js';
