import { find, findAll, focused, mountField, part, transfer } from '../test-helpers.js';

export const COLUMNS = [
  { type: 'text', key: 'item', label: 'Item', required: true },
  { type: 'number', key: 'count', label: 'Count' },
  { type: 'checkbox', key: 'urgent', label: 'Urgent' },
];

export const rowsOf = (length) =>
  Array.from({ length }, (_, i) => ({ item: `r${i}`, count: i, urgent: false }));

export const mountTable = (rows, spec = {}, options = {}) =>
  mountField({ type: 'table', children: COLUMNS, ...spec }, { values: { x: rows }, ...options });

export const column = (table, key) => table.value.map((row) => row[key]);

/** The row and the column of the active cell, from zero. */
export function activeCell(table) {
  const cell = find(table, '[part~=cell].active');
  return [cell.parentElement.ariaRowIndex - 2, [...cell.parentElement.children].indexOf(cell) - 1];
}

export const cellAt = (table, row, index) =>
  findAll(table, `[aria-rowindex="${row + 2}"] > [part~=cell]`)[index];
export const paste = (plain) => transfer(focused(), 'paste', { plain });
export const dropFile = (table, content) =>
  transfer(part(table, 'grid'), 'drop', { files: [new File([content], 'rows.csv')] });
