// The entry point `formloom/spreadsheet`: CSV files in and out, with no DOM.
export type { Problem } from './problem.js';
export { readRows, type ReadOptions, type ReadResult } from './read.js';
export { SpreadsheetError } from './strings.js';
export { writeCsv } from './write.js';
