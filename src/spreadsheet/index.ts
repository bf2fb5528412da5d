export type { Problem } from './convert.js';
export { readRows, type ReadOptions, type ReadResult } from './read.js';
export { SpreadsheetError } from './strings.js';
export { writeCsv } from './write.js';
