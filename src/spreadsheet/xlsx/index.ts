// The file format of workbooks, which loads on first use. This folder imports only types from the
// others, so that its chunk imports no other late one.
export { Package } from './package.js';
export { Refusal } from './refusal.js';
export { writeWorkbook } from './write-workbook.js';
